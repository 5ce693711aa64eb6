/** Projects: creating them, and marking the errors in their files. */
@NonNullByDefault
package org.trophos.ui.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
