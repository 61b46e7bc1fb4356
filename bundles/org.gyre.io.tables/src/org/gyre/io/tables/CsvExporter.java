package org.gyre.io.tables;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.gyre.core.io.Document;
import org.gyre.core.io.Exporter;
import org.gyre.core.result.Column;
import org.gyre.core.result.Table;

/** Comma-separated values in UTF-8 under a header of column keys. An empty line parts several tables. */
public final class CsvExporter implements Exporter {
    /** A spreadsheet would run such a text as a formula. */
    private static final Pattern FORMULA = Pattern.compile("(?s)\\s*[=+@-].*");

    @Override
    public void write(Document document, OutputStream stream) throws IOException {
        List<Table> tables = document.chapters().stream()
                .flatMap(chapter -> chapter.result().tables().stream())
                .toList();
        for (Table table : tables) {
            if (table != tables.getFirst()) {
                stream.write('\n');
            }
            write(table, stream);
        }
    }

    private static void write(Table table, OutputStream stream) throws IOException {
        CsvFactory factory = new CsvFactory().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING);
        try (JsonGenerator csv =
                factory.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).createGenerator(stream)) {
            csv.writeArray(
                    table.columns().stream().map(Column::key).toArray(String[]::new),
                    0,
                    table.columns().size());
            for (List<Object> row : table.rows()) {
                csv.writeStartArray();
                for (int i = 0; i < row.size(); i++) {
                    Interchange.write(table.columns().get(i), safe(row.get(i)), csv);
                }
                csv.writeEndArray();
            }
        }
    }

    private static Object safe(Object cell) {
        if (cell == Table.BLANK) {
            return "";
        }
        return cell instanceof String text && FORMULA.matcher(text).matches() ? "'" + text : cell;
    }
}
