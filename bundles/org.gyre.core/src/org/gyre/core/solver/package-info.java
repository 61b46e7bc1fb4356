/** What a solver implements and what it is given. */
@NonNullByDefault
package org.gyre.core.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
