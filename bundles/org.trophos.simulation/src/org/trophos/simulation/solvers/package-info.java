/** The built-in methods for ordinary differential equations. */
@NonNullByDefault
package org.trophos.simulation.solvers;

import org.eclipse.jdt.annotation.NonNullByDefault;
