package org.gyre.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.gyre.core.CalculationException;

/** Results go to standard output; progress and messages go to standard error. Both are UTF-8. */
final class Console {
    /** How long an analysis runs before its progress is worth showing. */
    private static final long QUIET_NANOS = 1_500_000_000L;

    private final OutputStream out;
    private final PrintWriter err;
    private final boolean terminal;

    Console(OutputStream out, OutputStream err, boolean terminal) {
        this.out = out;
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.terminal = terminal;
    }

    void result(byte[] content) {
        try {
            out.write(content);
            out.flush();
        } catch (IOException e) {
            throw new CalculationException("the output could not be written (" + e.getMessage() + ").", e);
        }
    }

    void result(String text) {
        result(text.getBytes(StandardCharsets.UTF_8));
    }

    void message(String text) {
        err.println(text);
    }

    void warn(String text) {
        err.println("warning: " + text);
    }

    void error(String text) {
        err.println("gyre: " + text);
    }

    /** A line that rewrites itself on a terminal; elsewhere, a line for each quarter of a long task. */
    IProgressMonitor progress(boolean quiet) {
        return quiet ? new NullProgressMonitor() : new Progress();
    }

    private final class Progress extends NullProgressMonitor {
        private final long start = System.nanoTime();
        private String task = "";
        private int total = 1;
        private int worked;
        private int shown = -1;

        @Override
        public void beginTask(@Nullable String name, int totalWork) {
            task = String.valueOf(name);
            total = Math.max(1, totalWork);
        }

        @Override
        public void worked(int work) {
            worked += work;
            int percent = 100 * worked / total;
            if (terminal && percent != shown) {
                err.print("\r" + task + ": " + percent + " %");
                err.flush();
                shown = percent;
            } else if (!terminal
                    && System.nanoTime() - start > QUIET_NANOS
                    && (shown < 0 || percent / 25 > shown / 25)) {
                err.println(task + ": " + percent + " %");
                shown = percent;
            }
        }

        @Override
        public void done() {
            if (terminal && shown >= 0) {
                err.print("\r\033[K");
                err.flush();
            }
        }
    }
}
