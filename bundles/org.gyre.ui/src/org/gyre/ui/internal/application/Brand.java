package org.gyre.ui.internal.application;

import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;

/** What the installed branding calls the product. */
final class Brand {
    private Brand() {}

    static String name() {
        IProduct product = Platform.getProduct();
        return product == null ? "Gyre" : product.getName();
    }
}
