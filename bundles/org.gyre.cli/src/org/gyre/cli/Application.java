package org.gyre.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** Starts the command line inside Equinox. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        // The launcher would otherwise announce every exit status but zero.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Object arguments = Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Console console = new Console(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("gyre.terminal"));
        int status = new Cli(console).execute(arguments instanceof String[] given ? given : new String[0]);
        // The launcher prints the empty exit data as a line, which would end every CSV table with an empty row.
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        return status;
    }

    @Override
    public void stop() {
        // A command ends by itself, and leaves no file half written if the process is ended first.
    }
}
