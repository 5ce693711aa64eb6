/** The cobweb view. It has a bundle of its own, since the command line has no SWT. */
@NonNullByDefault
package org.example.generations.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
