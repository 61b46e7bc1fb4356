/** A model as a drawing and as tables, for any face to show. */
@NonNullByDefault
package org.gyre.core.describe;

import org.eclipse.jdt.annotation.NonNullByDefault;
