/** What a field looks like, in words and numbers. */
@NonNullByDefault
package org.trophos.spatial.pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
