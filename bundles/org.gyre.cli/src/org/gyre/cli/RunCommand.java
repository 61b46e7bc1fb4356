package org.gyre.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gyre.core.Analyses;
import org.gyre.core.CalculationException;
import org.gyre.core.ExtensionPoint;
import org.gyre.core.io.Document;
import org.gyre.core.io.Document.Chapter;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.AnalysisRequest;
import org.gyre.core.snapshot.Rotor;
import org.gyre.model.InputException;
import org.gyre.model.TextFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code gyre run MODEL}: every analysis, a summary, the report and a CSV file for each table. */
final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public String description() {
        return "Every saved analysis, or a standard set: a summary, report.html and CSV files.";
    }

    @Override
    public void declare(CommandSpec spec, List<String> arguments) {
        Flags.model(spec);
        Flags.value(
                spec,
                "out",
                "DIR",
                "The folder for the files. Default: the model's name with -results, in the current folder.");
        Output.declare(spec);
    }

    /** One failed analysis does not cost the others: the report names it, and so does the exit status. */
    @Override
    public int run(ParseResult parsed, Console console) {
        Output output = new Output(parsed, console);
        Rotor rotor = output.open(parsed);
        String stem =
                String.valueOf(Flags.path(Flags.argument(parsed)).getFileName()).replaceFirst("\\.[^.]*$", "");
        Path folder = Flags.path(Flags.text(parsed, "out").orElse(stem + "-results"));
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": this is a file; name a folder with --out.");
        }
        List<AnalysisRequest> plan = Analyses.plan(rotor);
        List<Chapter> chapters = new ArrayList<>();
        int failure = ExitStatus.DONE;
        for (AnalysisRequest request : plan) {
            output.step("[" + (chapters.size() + 1) + "/" + plan.size() + "] " + request.name());
            try {
                chapters.add(Chapter.of(Analyses.run(rotor, request, output.progress())));
            } catch (InputException | CalculationException e) {
                chapters.add(Chapter.failed(request.name(), String.valueOf(e.getMessage())));
                failure = Math.max(
                        failure, e instanceof InputException ? ExitStatus.BAD_INPUT : ExitStatus.CALCULATION_FAILED);
            }
        }
        Document document = Document.of(rotor, chapters);
        String written = writeFiles(document, folder);
        int status = output.print(document);
        chapters.forEach(chapter ->
                chapter.failure().ifPresent(cause -> console.error("analysis \"" + chapter.title() + "\": " + cause)));
        console.message(written);
        return failure == ExitStatus.DONE ? status : failure;
    }

    /** Returns what to tell the user. A distribution may have left out the report. */
    private static String writeFiles(Document document, Path folder) {
        boolean hasReport = ExtensionPoint.EXPORTERS.find("html").isPresent();
        Path report = folder.resolve("report.html");
        if (hasReport) {
            TextFiles.replace(report, document.export("html"));
        }
        int files = 0;
        for (int i = 0; i < document.chapters().size(); i++) {
            Chapter chapter = document.chapters().get(i);
            String key = document.chapterKeys().get(i);
            removeEarlierTables(folder, key);
            for (Table table : chapter.result().tables()) {
                Document one = Document.of(
                        table.title(),
                        document.units(),
                        chapter.with(chapter.result().withTables(table::equals)));
                TextFiles.replace(folder.resolve(key + "." + table.name() + ".csv"), one.export("csv"));
                files++;
            }
        }
        return "Wrote " + (hasReport ? report + " and " : "") + files + " CSV files"
                + (hasReport ? " beside it." : " in " + folder + ".");
    }

    /** A table from an earlier run must not pass for this one's. */
    private static void removeEarlierTables(Path folder, String key) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> earlier = Files.newDirectoryStream(folder, key + ".*.csv")) {
            for (Path file : earlier) {
                if (String.valueOf(file.getFileName()).matches(Pattern.quote(key) + "\\.[a-z0-9_]+\\.csv")) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    folder + ": an earlier result cannot be replaced (" + e.getMessage() + "); choose another folder.",
                    e);
        }
    }
}
