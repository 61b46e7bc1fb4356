/** The elements of the metamodel's own parts: shaft layers, rigid bodies and links. */
@NonNullByDefault
package org.gyre.elements.basic;

import org.eclipse.jdt.annotation.NonNullByDefault;
