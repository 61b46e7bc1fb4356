/** Band matrices, quadratic eigenproblems and interpolation. Nothing here knows about rotors. */
@NonNullByDefault
package org.gyre.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
