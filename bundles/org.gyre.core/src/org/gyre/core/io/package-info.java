/** Importers of models and exporters of results. */
@NonNullByDefault
package org.gyre.core.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
