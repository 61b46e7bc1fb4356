/** The steady response to unbalance. */
@NonNullByDefault
package org.gyre.solvers.lateral.unbalance;

import org.eclipse.jdt.annotation.NonNullByDefault;
