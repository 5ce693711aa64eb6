/** A model's rates as functions of its state and of the parameters that vary, face by face. */
@NonNullByDefault
package org.trophos.bifurcation.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
