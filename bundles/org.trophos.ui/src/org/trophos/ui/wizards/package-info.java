/** Wizards for new projects and files. */
@NonNullByDefault
package org.trophos.ui.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
