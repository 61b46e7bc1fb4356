/** A validated, immutable model in SI units. Only Gyre builds these; its records may gain components. */
@NonNullByDefault
package org.gyre.core.snapshot;

import org.eclipse.jdt.annotation.NonNullByDefault;
