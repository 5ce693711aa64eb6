/** The charts of a sweep. */
@NonNullByDefault
package org.trophos.studies.maps;

import org.eclipse.jdt.annotation.NonNullByDefault;
