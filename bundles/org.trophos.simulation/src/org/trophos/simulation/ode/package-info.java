/** Follows a solution through blow-up, peaks, troughs, extinction and jumps, with any solver. */
@NonNullByDefault
package org.trophos.simulation.ode;

import org.eclipse.jdt.annotation.NonNullByDefault;
