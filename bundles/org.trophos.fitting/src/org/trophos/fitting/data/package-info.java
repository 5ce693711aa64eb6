/** Tables of counts, as people and their spreadsheets save them. */
@NonNullByDefault
package org.trophos.fitting.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
