/** Result views that draw plots and mode shapes with SWTChart. */
@NonNullByDefault
package org.gyre.ui.plots;

import org.eclipse.jdt.annotation.NonNullByDefault;
