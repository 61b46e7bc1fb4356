/** Builds snapshots, and runs contributed code. */
@NonNullByDefault
package org.gyre.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
