/** Bifurcations of equilibria, in one, two and three parameters. */
@NonNullByDefault
package org.trophos.bifurcation.local;

import org.eclipse.jdt.annotation.NonNullByDefault;
