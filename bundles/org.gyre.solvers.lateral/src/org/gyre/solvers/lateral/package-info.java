/** Lateral modes, and what the lateral solvers share. */
@NonNullByDefault
package org.gyre.solvers.lateral;

import org.eclipse.jdt.annotation.NonNullByDefault;
