/** Models written out for people and for other programs. */
@NonNullByDefault
package org.trophos.model.print;

import org.eclipse.jdt.annotation.NonNullByDefault;
