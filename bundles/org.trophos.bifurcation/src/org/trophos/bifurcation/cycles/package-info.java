/** Limit cycles by collocation: finding them, following them, and their bifurcations. */
@NonNullByDefault
package org.trophos.bifurcation.cycles;

import org.eclipse.jdt.annotation.NonNullByDefault;
