/** The entry points: open a model, find contributions, run an analysis. */
@NonNullByDefault
package org.gyre.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
