/** The analysis {@code simulate} for Itô equations. */
@NonNullByDefault
package org.trophos.simulation.noise;

import org.eclipse.jdt.annotation.NonNullByDefault;
