/** The contract between a numerical method and the code that drives it. */
@NonNullByDefault
package org.trophos.core.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
