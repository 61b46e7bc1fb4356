/** Cases with known answers, which bundles ship and {@code gyre verify} solves. */
@NonNullByDefault
package org.gyre.core.verification;

import org.eclipse.jdt.annotation.NonNullByDefault;
