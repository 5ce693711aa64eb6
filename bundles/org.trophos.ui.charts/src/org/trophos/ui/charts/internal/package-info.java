/** The built-in chart view, and the choice among the installed ones. */
@NonNullByDefault
package org.trophos.ui.charts.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
