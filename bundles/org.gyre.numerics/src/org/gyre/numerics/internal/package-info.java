/** Factorisations and the stages of the eigenvalue search. */
@NonNullByDefault
package org.gyre.numerics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
