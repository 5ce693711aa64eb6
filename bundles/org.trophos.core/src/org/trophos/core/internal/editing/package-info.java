/** What editors need to know of models and experiments as text. None of it knows the workbench. */
@NonNullByDefault
package org.trophos.core.internal.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
