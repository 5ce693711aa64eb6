/** Result folders, and the formats of what is in them. */
@NonNullByDefault
package org.trophos.core.internal.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
