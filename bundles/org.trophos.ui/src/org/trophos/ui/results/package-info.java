/** The editor that shows a result folder. */
@NonNullByDefault
package org.trophos.ui.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
