/** Fitting a model to counts by least squares. */
@NonNullByDefault
package org.trophos.fitting;

import org.eclipse.jdt.annotation.NonNullByDefault;
