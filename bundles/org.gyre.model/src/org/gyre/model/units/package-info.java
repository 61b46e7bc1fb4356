/** Dimensions, units and quantities as people type them. */
@NonNullByDefault
package org.gyre.model.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
