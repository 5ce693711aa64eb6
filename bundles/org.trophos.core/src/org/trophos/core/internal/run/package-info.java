/** Runs experiments, the same way for the IDE and the command line. */
@NonNullByDefault
package org.trophos.core.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
