/** Starts the workbench and keeps its window. */
@NonNullByDefault
package org.gyre.ui.internal.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
