/** Parameters declared once as a record, from which flags, forms, checks and help derive. */
@NonNullByDefault
package org.gyre.core.parameters;

import org.eclipse.jdt.annotation.NonNullByDefault;
