/** The text editors for models and experiments. */
@NonNullByDefault
package org.trophos.ui.editors;

import org.eclipse.jdt.annotation.NonNullByDefault;
