/** The command line. */
@NonNullByDefault
package org.trophos.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
