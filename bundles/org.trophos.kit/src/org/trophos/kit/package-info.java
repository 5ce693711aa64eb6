/** Contract tests for plug-ins. They need no test framework, and work in plain Java. */
@NonNullByDefault
package org.trophos.kit;

import org.eclipse.jdt.annotation.NonNullByDefault;
