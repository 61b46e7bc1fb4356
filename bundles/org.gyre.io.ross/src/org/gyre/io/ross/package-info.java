/** Imports the rotor files of ROSS, the Rotordynamic Open Source Software. */
@NonNullByDefault
package org.gyre.io.ross;

import org.eclipse.jdt.annotation.NonNullByDefault;
