/** The model language: from the text of a model file to a checked model. */
@NonNullByDefault
package org.trophos.model.language;

import org.eclipse.jdt.annotation.NonNullByDefault;
