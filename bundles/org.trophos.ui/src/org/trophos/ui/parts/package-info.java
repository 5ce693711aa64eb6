/** Pieces that the editors and views share. */
@NonNullByDefault
package org.trophos.ui.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
