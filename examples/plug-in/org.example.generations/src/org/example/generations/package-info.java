/** Models with discrete generations. */
@NonNullByDefault
package org.example.generations;

import org.eclipse.jdt.annotation.NonNullByDefault;
