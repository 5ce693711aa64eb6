/** Domains in space, their boundaries, and fields on them. */
@NonNullByDefault
package org.trophos.core.space;

import org.eclipse.jdt.annotation.NonNullByDefault;
