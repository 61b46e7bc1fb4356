/** Undamped torsional modes. */
@NonNullByDefault
package org.gyre.solvers.torsion;

import org.eclipse.jdt.annotation.NonNullByDefault;
