/** Analyses that ask another one many times: sweeps, thresholds and sensitivities. */
@NonNullByDefault
package org.trophos.studies;

import org.eclipse.jdt.annotation.NonNullByDefault;
