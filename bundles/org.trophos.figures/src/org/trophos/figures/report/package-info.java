/** The replication report: a project's experiments and claims, as one self-contained page. */
@NonNullByDefault
package org.trophos.figures.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
