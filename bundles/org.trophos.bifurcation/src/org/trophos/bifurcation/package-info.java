/** The analyses equilibria, cycles, phase-plane and bifurcation. */
@NonNullByDefault
package org.trophos.bifurcation;

import org.eclipse.jdt.annotation.NonNullByDefault;
