/** The analysis {@code simulate} on a line or a rectangle. */
@NonNullByDefault
package org.trophos.simulation.space;

import org.eclipse.jdt.annotation.NonNullByDefault;
