package org.gyre.core.io;

import java.util.function.Consumer;
import org.gyre.model.rotor.Machine;

/** Reads another program's file as a model: the {@code importers} extension point. */
public interface Importer {
    /**
     * The caller validates the model.
     *
     * @param extension the file's, in lower case and without the dot
     * @param warnings hears whatever is changed, assumed or left out
     * @throws org.gyre.model.InputException if the content is unreadable, or the model would be wrong without a part
     *     that cannot be carried over
     */
    Machine read(byte[] content, String extension, Consumer<String> warnings);

    /** Whether the content looks like this importer's. Asked only if several importers share the extension. */
    default boolean accepts(byte[] content) {
        return true;
    }
}
