/** Experiments: reading their files and checking them against the model and the analyses. */
@NonNullByDefault
package org.trophos.core.internal.experiment;

import org.eclipse.jdt.annotation.NonNullByDefault;
