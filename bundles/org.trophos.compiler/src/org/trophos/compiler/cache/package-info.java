/** Keeps compiled things for reuse. */
@NonNullByDefault
package org.trophos.compiler.cache;

import org.eclipse.jdt.annotation.NonNullByDefault;
