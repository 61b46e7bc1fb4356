package org.gyre.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.gyre.ui.internal.state.OpenModel;
import org.gyre.ui.internal.widgets.ReadOnlyEditor;

/** The editor of one model file. */
public final class ModelEditor extends ReadOnlyEditor {
    private static final String ID = "org.gyre.ui.modelEditor";

    private Optional<OpenModel> model = Optional.empty();

    /** Opens a file, or brings its editor forward. A file that cannot be read gets an editor that says why. */
    public static void open(IWorkbenchPage page, Path file) {
        open(page, new ModelInput(canonical(file)), ID);
    }

    /** The form of a path under which its model is held. */
    public static Path canonical(Path file) {
        return file.toAbsolutePath().normalize();
    }

    public OpenModel model() {
        return model.orElseThrow();
    }

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        super.init(site, input);
        Display display = Display.getCurrent();
        model = Optional.of(new OpenModel(((ModelInput) getEditorInput()).file(), work -> {
            // A display is disposed under this lock, and a job may outlive it.
            synchronized (Device.class) {
                if (!display.isDisposed()) {
                    display.asyncExec(work);
                }
            }
        }));
    }

    @Override
    protected Control createContent(Composite parent) {
        ModelPane pane = new ModelPane(parent, model());
        pane.addDisposeListener(event -> model().close());
        model().reload();
        return pane.navigator();
    }
}
