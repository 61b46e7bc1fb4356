package org.gyre.ui.internal.application;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The window's layout: editors only. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.gyre.ui.perspective";

    @Override
    public void createInitialLayout(@Nullable IPageLayout layout) {
        Objects.requireNonNull(layout).setEditorAreaVisible(true);
    }
}
