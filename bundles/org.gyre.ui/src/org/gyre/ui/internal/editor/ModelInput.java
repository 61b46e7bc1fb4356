package org.gyre.ui.internal.editor;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.gyre.ui.internal.widgets.NamedInput;

/** A model file as an editor's input. Two are equal if they are the same file. */
final class ModelInput extends NamedInput {
    private final Path file;

    ModelInput(Path file) {
        super(String.valueOf(file.getFileName()));
        this.file = file;
    }

    Path file() {
        return file;
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelInput input && input.file.equals(file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
