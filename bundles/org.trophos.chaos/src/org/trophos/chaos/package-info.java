/** Lyapunov exponents, the divergence of twin runs, sections and orbit diagrams. */
@NonNullByDefault
package org.trophos.chaos;

import org.eclipse.jdt.annotation.NonNullByDefault;
