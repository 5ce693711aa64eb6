/** Running experiments as background jobs. */
@NonNullByDefault
package org.trophos.ui.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
