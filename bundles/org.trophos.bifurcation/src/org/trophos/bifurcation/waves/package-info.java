/** Small waves on a uniform state: the linear theory of patterns. */
@NonNullByDefault
package org.trophos.bifurcation.waves;

import org.eclipse.jdt.annotation.NonNullByDefault;
