/** The verification cases of the lateral solvers. */
@NonNullByDefault
package org.gyre.solvers.lateral.verification;

import org.eclipse.jdt.annotation.NonNullByDefault;
