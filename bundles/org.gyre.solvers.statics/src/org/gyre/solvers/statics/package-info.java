/** Mass properties, and deflection under steady loads. */
@NonNullByDefault
package org.gyre.solvers.statics;

import org.eclipse.jdt.annotation.NonNullByDefault;
