/** The stability of equilibria when the rates have delays. */
@NonNullByDefault
package org.trophos.bifurcation.delays;

import org.eclipse.jdt.annotation.NonNullByDefault;
