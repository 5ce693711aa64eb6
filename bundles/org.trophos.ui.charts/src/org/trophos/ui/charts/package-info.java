/** What a plug-in implements to show a kind of chart in the IDE. */
@NonNullByDefault
package org.trophos.ui.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
