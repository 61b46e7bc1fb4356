/** The verification cases of the summary and static solvers. */
@NonNullByDefault
package org.gyre.solvers.statics.verification;

import org.eclipse.jdt.annotation.NonNullByDefault;
