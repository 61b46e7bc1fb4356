/** Results as data: tables, plots, shapes and warnings, all in SI units. */
@NonNullByDefault
package org.gyre.core.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
