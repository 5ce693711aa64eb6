/** Small dense linear algebra on plain arrays. */
@NonNullByDefault
package org.trophos.bifurcation.algebra;

import org.eclipse.jdt.annotation.NonNullByDefault;
