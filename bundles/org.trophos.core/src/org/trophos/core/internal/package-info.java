/** The engine's own contributions to its extension points. */
@NonNullByDefault
package org.trophos.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
