/** A model that moves as its sliders are dragged. */
@NonNullByDefault
package org.trophos.ui.explore;

import org.eclipse.jdt.annotation.NonNullByDefault;
