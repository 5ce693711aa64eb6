/** Turns expression graphs into code that runs fast. */
@NonNullByDefault
package org.trophos.compiler;

import org.eclipse.jdt.annotation.NonNullByDefault;
