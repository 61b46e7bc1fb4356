/** The HTML report: a document becomes a page model, which a Mustache template lays out. */
@NonNullByDefault
package org.gyre.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
