/** The core of SBML, levels 2 and 3. */
@NonNullByDefault
package org.trophos.sbml;

import org.eclipse.jdt.annotation.NonNullByDefault;
