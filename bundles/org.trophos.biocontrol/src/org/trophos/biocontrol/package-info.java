/** Whether an agent controls a pest: the analysis {@code control}. */
@NonNullByDefault
package org.trophos.biocontrol;

import org.eclipse.jdt.annotation.NonNullByDefault;
