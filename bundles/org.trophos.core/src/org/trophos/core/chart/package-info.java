/** Charts as data. An analysis describes one; it never draws. */
@NonNullByDefault
package org.trophos.core.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
