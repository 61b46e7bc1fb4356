/** Results as plain text, CSV and JSON. */
@NonNullByDefault
package org.gyre.io.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
