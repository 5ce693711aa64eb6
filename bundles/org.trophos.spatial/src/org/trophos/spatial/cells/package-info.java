/** A model's equations on a grid of cells, in flux form, compiled. */
@NonNullByDefault
package org.trophos.spatial.cells;

import org.eclipse.jdt.annotation.NonNullByDefault;
