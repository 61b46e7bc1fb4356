/** Small widgets, colours and icons that the pages share. */
@NonNullByDefault
package org.gyre.ui.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
