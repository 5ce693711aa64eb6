/** Pseudo-arclength continuation of any defining system, and the zeros of test functions on it. */
@NonNullByDefault
package org.trophos.bifurcation.continuation;

import org.eclipse.jdt.annotation.NonNullByDefault;
