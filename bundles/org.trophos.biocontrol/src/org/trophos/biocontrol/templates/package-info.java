/** Writes the models of food chains from their parts. */
@NonNullByDefault
package org.trophos.biocontrol.templates;

import org.eclipse.jdt.annotation.NonNullByDefault;
