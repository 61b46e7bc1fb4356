package org.gyre.io.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.gyre.core.io.Document;
import org.gyre.core.io.Exporter;
import org.gyre.core.result.Table;

/**
 * {@code {"tables": {NAME: [row, ...]}, "warnings": [text, ...]}}. Notes are the table {@code notes}. With several
 * chapters a name is {@code CHAPTER.TABLE}, and a failed chapter is a warning.
 */
public final class JsonExporter implements Exporter {
    @Override
    public void write(Document document, OutputStream stream) throws IOException {
        try (JsonGenerator json = new JsonFactory()
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .createGenerator(stream)) {
            json.useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeObjectFieldStart("tables");
            List<String> warnings = new ArrayList<>(document.warnings());
            for (int i = 0; i < document.chapters().size(); i++) {
                Document.Chapter chapter = document.chapters().get(i);
                String prefix = document.isCollection() ? document.chapterKeys().get(i) + "." : "";
                for (Table table : chapter.result().tables()) {
                    write(prefix, table, json);
                }
                if (!chapter.result().notes().isEmpty()) {
                    Table.Builder notes = Table.builder("notes", "Notes").text("note", "Note");
                    chapter.result().notes().forEach(notes::row);
                    write(prefix, notes.build(), json);
                }
                chapter.failure().ifPresent(cause -> warnings.add(chapter.title() + " failed: " + cause));
            }
            json.writeEndObject();
            json.writeFieldName("warnings");
            json.writeArray(warnings.toArray(String[]::new), 0, warnings.size());
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void write(String prefix, Table table, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(prefix + table.name());
        for (List<Object> row : table.rows()) {
            json.writeStartObject();
            for (int i = 0; i < row.size(); i++) {
                json.writeFieldName(table.columns().get(i).key());
                Interchange.write(table.columns().get(i), row.get(i), json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
