/** The workbench's API: the {@code resultViews} extension point. */
@NonNullByDefault
package org.gyre.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
