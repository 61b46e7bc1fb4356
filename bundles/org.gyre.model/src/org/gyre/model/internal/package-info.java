/** The XML reader and the validation rules. */
@NonNullByDefault
package org.gyre.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
