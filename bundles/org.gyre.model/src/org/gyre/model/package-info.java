/** Reading, writing and validating models. The metamodel itself is {@code org.gyre.model.rotor}. */
@NonNullByDefault
package org.gyre.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
