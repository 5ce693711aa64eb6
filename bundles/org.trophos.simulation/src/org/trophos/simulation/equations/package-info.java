/** A model's rates in the forms that integration needs, compiled once for all parameter values. */
@NonNullByDefault
package org.trophos.simulation.equations;

import org.eclipse.jdt.annotation.NonNullByDefault;
