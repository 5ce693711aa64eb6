/** Expressions compiled to loops over arrays, for the Vector API or as scalar code. */
@NonNullByDefault
package org.trophos.compiler.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
