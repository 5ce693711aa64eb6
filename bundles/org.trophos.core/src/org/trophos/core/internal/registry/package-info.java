/** What is installed. */
@NonNullByDefault
package org.trophos.core.internal.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
