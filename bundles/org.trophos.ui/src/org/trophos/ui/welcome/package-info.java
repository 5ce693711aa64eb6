/** The first page, and the preferences. */
@NonNullByDefault
package org.trophos.ui.welcome;

import org.eclipse.jdt.annotation.NonNullByDefault;
