/** XPPAUT's {@code .ode} files, read as XPPAUT 6.11 reads them. */
@NonNullByDefault
package org.trophos.xpp;

import org.eclipse.jdt.annotation.NonNullByDefault;
