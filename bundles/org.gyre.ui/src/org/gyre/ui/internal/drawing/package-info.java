/** The scale drawing. */
@NonNullByDefault
package org.gyre.ui.internal.drawing;

import org.eclipse.jdt.annotation.NonNullByDefault;
