/** Finding all equilibria, and classifying them. */
@NonNullByDefault
package org.trophos.bifurcation.equilibria;

import org.eclipse.jdt.annotation.NonNullByDefault;
