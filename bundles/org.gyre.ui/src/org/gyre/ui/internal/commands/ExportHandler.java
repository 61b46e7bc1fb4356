package org.gyre.ui.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.gyre.core.CalculationException;
import org.gyre.core.Contribution;
import org.gyre.core.io.Exporter;
import org.gyre.model.InputException;
import org.gyre.ui.internal.editor.ModelEditor;
import org.gyre.ui.internal.state.AnalysisRun;
import org.gyre.ui.internal.state.Faults;
import org.gyre.ui.internal.state.OpenModel;
import org.gyre.ui.internal.widgets.Look;

/** File > Export Report: to the file that the parameter {@code file} names, or that the user picks. */
public final class ExportHandler extends AbstractHandler {
    private static final String TITLE = "Export Report";

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor editor) {
            Shell shell = editor.getSite().getShell();
            try {
                Report report = new Report(editor.model());
                String file = Objects.requireNonNull(event).getParameter("file");
                if (file != null) {
                    report.write(Path.of(file));
                } else if (acceptsGaps(shell, editor.model())) {
                    choose(shell, editor.model().file()).ifPresent(chosen -> write(shell, report, chosen));
                }
            } catch (InputException | CalculationException e) {
                MessageDialog.openError(shell, TITLE, Look.literal(Faults.describe(e)));
            }
        }
        return null;
    }

    private static boolean acceptsGaps(Shell shell, OpenModel model) {
        return model.runs().stream().noneMatch(AnalysisRun::isBusy)
                || MessageDialog.openConfirm(
                        shell, TITLE, "Some analyses are still running. Export the report without their results?");
    }

    private static Optional<Path> choose(Shell shell, Path model) {
        List<Contribution<Exporter>> formats = Report.formats();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(TITLE);
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(
                formats.stream().map(each -> "*." + Report.extension(each)).toArray(String[]::new));
        dialog.setFilterNames(formats.stream()
                .map(each -> each.label() + " (*." + Report.extension(each) + ")")
                .toArray(String[]::new));
        dialog.setFilterPath(String.valueOf(model.getParent()));
        String stem = String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "");
        dialog.setFileName(stem + "-report." + Report.extension(formats.getFirst()));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    private static void write(Shell shell, Report report, Path file) {
        BusyIndicator.showWhile(shell.getDisplay(), () -> report.write(file));
        String message = Look.literal("Wrote " + file + ".");
        if (MessageDialog.open(MessageDialog.INFORMATION, shell, TITLE, message, SWT.NONE, "Close", "Open") == 1) {
            Program.launch(file.toString());
        }
    }
}
