/** Models as expression graphs: what a model type produces and what an analysis consumes. */
@NonNullByDefault
package org.trophos.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
