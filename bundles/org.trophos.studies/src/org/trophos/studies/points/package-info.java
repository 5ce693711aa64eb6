/** The points of a study: which they are, how they are run, and how their answers are kept. */
@NonNullByDefault
package org.trophos.studies.points;

import org.eclipse.jdt.annotation.NonNullByDefault;
