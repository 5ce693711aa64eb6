/** Times at which a run is recorded, and curves through them. */
@NonNullByDefault
package org.trophos.simulation.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
