/** The editor of one model, and its pages. */
@NonNullByDefault
package org.gyre.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
