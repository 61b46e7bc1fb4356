package org.gyre.ui.internal.application;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.gyre.ui.internal.editor.ModelEditor;

/** Sizes the window, titles it after the active model, and shows the start page while no model is open. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final int WIDTH = 1500;
    private static final int HEIGHT = 950;

    private final List<Path> models;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer, List<Path> models) {
        super(configurer);
        this.models = models;
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        configurer.setInitialSize(new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
        configurer.setShowCoolBar(false);
        configurer.setShowStatusLine(false);
        configurer.setTitle(Brand.name());
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        page.addPartListener(new IPartListener2() {
            @Override
            public void partOpened(@Nullable IWorkbenchPartReference part) {
                if (Objects.requireNonNull(part).getPart(false) instanceof ModelEditor editor) {
                    editor.model().onChange(() -> updateLater(page));
                }
                updateLater(page);
            }

            @Override
            public void partActivated(@Nullable IWorkbenchPartReference part) {
                updateLater(page);
            }

            @Override
            public void partClosed(@Nullable IWorkbenchPartReference part) {
                updateLater(page);
            }
        });
        models.forEach(file -> ModelEditor.open(page, file));
        update(page);
    }

    /** Editors cannot be opened or closed from within a part's notification. */
    private void updateLater(IWorkbenchPage page) {
        Display.getCurrent().asyncExec(() -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                update(page);
            }
        });
    }

    private void update(IWorkbenchPage page) {
        if (page.getEditorReferences().length == 0) {
            StartPage.open(page);
        } else if (page.getEditorReferences().length > 1) {
            StartPage.close(page);
        }
        String subject = page.getActiveEditor() instanceof ModelEditor editor
                ? editor.model().name() + " - "
                : "";
        getWindowConfigurer().setTitle(subject + Brand.name());
    }
}
