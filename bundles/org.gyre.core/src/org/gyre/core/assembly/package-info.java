/** Elements, coefficient tools and the banded system assembled from them. */
@NonNullByDefault
package org.gyre.core.assembly;

import org.eclipse.jdt.annotation.NonNullByDefault;
