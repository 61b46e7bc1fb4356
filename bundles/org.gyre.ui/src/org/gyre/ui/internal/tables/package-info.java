/** Tables of inputs and results. */
@NonNullByDefault
package org.gyre.ui.internal.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
