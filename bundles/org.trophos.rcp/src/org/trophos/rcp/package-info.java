/** The application: its window, menus, perspective and branding. */
@NonNullByDefault
package org.trophos.rcp;

import org.eclipse.jdt.annotation.NonNullByDefault;
