/** What a plug-in implements, and what it is given: model types, analyses and their answers. */
@NonNullByDefault
package org.trophos.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
