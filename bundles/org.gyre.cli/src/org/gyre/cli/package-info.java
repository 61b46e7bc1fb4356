/** The headless application. Its commands and flags come from the installed contributions. */
@NonNullByDefault
package org.gyre.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
