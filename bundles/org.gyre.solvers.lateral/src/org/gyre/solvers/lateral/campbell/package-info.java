/** Modes followed over a range of speeds, with critical speeds and stability thresholds. */
@NonNullByDefault
package org.gyre.solvers.lateral.campbell;

import org.eclipse.jdt.annotation.NonNullByDefault;
