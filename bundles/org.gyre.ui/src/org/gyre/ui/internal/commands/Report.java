package org.gyre.ui.internal.commands;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gyre.core.Contribution;
import org.gyre.core.ExtensionPoint;
import org.gyre.core.io.Document;
import org.gyre.core.io.Exporter;
import org.gyre.core.snapshot.Rotor;
import org.gyre.model.InputException;
import org.gyre.model.TextFiles;
import org.gyre.ui.internal.editor.ModelEditor;
import org.gyre.ui.internal.state.AnalysisRun;
import org.gyre.ui.internal.state.OpenModel;

/** An open model's results as they stand, ready to be written by an exporter. */
final class Report {
    private final Path source;
    private final Document document;

    /** @throws InputException if the model has errors */
    Report(OpenModel model) {
        Rotor rotor = model.rotor()
                .orElseThrow(() -> new InputException("The model has errors, so there is nothing to report."));
        source = model.file();
        document = Document.of(
                rotor, model.runs().stream().map(AnalysisRun::chapter).toList());
    }

    /**
     * The installed exporters, HTML first.
     *
     * @throws InputException if there is none
     */
    static List<Contribution<Exporter>> formats() {
        List<Contribution<Exporter>> formats = ExtensionPoint.EXPORTERS.contributions().stream()
                .sorted(Comparator.comparing(exporter -> !"html".equals(exporter.id())))
                .toList();
        if (formats.isEmpty()) {
            throw new InputException("No exporter is installed; install the plug-in of one.");
        }
        return formats;
    }

    static String extension(Contribution<Exporter> exporter) {
        return exporter.attribute("extension");
    }

    /**
     * Writes it in the format that the file's extension names.
     *
     * @throws InputException if there is no such format, or the file cannot be written
     */
    void write(Path file) {
        if (ModelEditor.canonical(file).equals(source)) {
            throw new InputException(file + ": this is the model itself; choose another name.");
        }
        List<Contribution<Exporter>> formats = formats();
        Contribution<Exporter> format = formats.stream()
                .filter(each -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension(each)))
                .findFirst()
                .orElseThrow(() -> new InputException(file + ": the name must end in ."
                        + formats.stream().map(Report::extension).collect(Collectors.joining(", .")) + "."));
        TextFiles.replace(file, document.export(format.id()));
    }
}
