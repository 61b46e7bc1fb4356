/** An open model and its analyses, without widgets. Used on the UI thread only. */
@NonNullByDefault
package org.gyre.ui.internal.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
