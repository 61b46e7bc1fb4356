package org.gyre.cli;

import java.util.List;
import org.gyre.core.ExtensionPoint;
import org.gyre.core.io.Document;
import org.gyre.core.result.Result;
import org.gyre.core.result.Table;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code gyre list}: what is installed, without loading any of it. */
final class ListCommand implements Command {
    @Override
    public String name() {
        return "list";
    }

    @Override
    public String description() {
        return "The installed elements, tools, solvers, importers and exporters.";
    }

    @Override
    public void declare(CommandSpec spec, List<String> arguments) {
        Output.declare(spec);
    }

    @Override
    public int run(ParseResult parsed, Console console) {
        Table.Builder table = Table.builder("contributions", "Contributions")
                .text("kind", "Kind")
                .text("id", "Id")
                .text("bundle", "Bundle")
                .text("description", "Description");
        for (ExtensionPoint<?> point : ExtensionPoint.all()) {
            point.contributions().forEach(each -> table.row(each.kind(), each.id(), each.bundle(), each.description()));
        }
        return new Output(parsed, console)
                .print(Document.Chapter.of(
                        "Contributions", Result.builder().table(table.build()).build()));
    }
}
