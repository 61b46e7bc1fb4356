/** The page of one analysis: its progress, results and settings. */
@NonNullByDefault
package org.gyre.ui.internal.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
