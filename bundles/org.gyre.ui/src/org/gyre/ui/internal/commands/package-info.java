/** The handlers of the File menu. */
@NonNullByDefault
package org.gyre.ui.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
