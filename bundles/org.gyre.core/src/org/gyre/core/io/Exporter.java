package org.gyre.core.io;

import java.io.IOException;
import java.io.OutputStream;

/** Writes results in one format: the {@code exporters} extension point. Its id is a value of {@code --format}. */
public interface Exporter {
    /** Leaves the stream open. */
    void write(Document document, OutputStream stream) throws IOException;
}
