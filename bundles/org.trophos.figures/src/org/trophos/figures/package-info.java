/** Draws charts, the same way for the screen and for files. It needs no display. */
@NonNullByDefault
package org.trophos.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
