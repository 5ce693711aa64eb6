/** Methods that step a grid through time. */
@NonNullByDefault
package org.trophos.spatial.march;

import org.eclipse.jdt.annotation.NonNullByDefault;
