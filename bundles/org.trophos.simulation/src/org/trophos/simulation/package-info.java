/** The analysis simulate: what a solution does, as an answer, a table and charts. */
@NonNullByDefault
package org.trophos.simulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
