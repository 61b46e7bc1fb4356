package org.gyre.io.ross;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.gyre.core.io.Importer;
import org.gyre.model.InputException;
import org.gyre.model.TextFiles;
import org.gyre.model.rotor.Machine;

/** Reads a rotor that ROSS saved as TOML or JSON. Stations keep the file's node numbers, and the mesh is the file's. */
public final class RossImporter implements Importer {
    @Override
    public boolean accepts(byte[] content) {
        return TextFiles.decode(content, StandardCharsets.ISO_8859_1).contains("ShaftElement");
    }

    @Override
    public Machine read(byte[] content, String extension, Consumer<String> warnings) {
        JsonNode root = parse(TextFiles.decode(content, StandardCharsets.UTF_8), "json".equals(extension));
        List<Entry> entries = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : root.properties()) {
            String key = field.getKey();
            if (!key.startsWith("_") && !"ross_version".equals(key) && !"parameters".equals(key)) {
                entries.add(new Entry(key, field.getValue()));
            }
        }
        if (entries.stream().noneMatch(entry -> entry.type().startsWith("ShaftElement"))) {
            throw new InputException("this is no ROSS rotor: it has no ShaftElement. Save one with rotor.save(file).");
        }
        Machine machine = new RossConversion(entries, warnings).machine();
        if (root.path("parameters").isObject()) {
            readSpeeds(new Entry("parameters", root.path("parameters")), machine);
        }
        return machine;
    }

    private static JsonNode parse(String text, boolean json) {
        // Python writes NaN into JSON; reading it lets the message name the element that holds it.
        ObjectMapper mapper = json
                ? JsonMapper.builder()
                        .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                        .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                        .build()
                : new TomlMapper();
        try {
            return mapper.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            String line = place == null || place.getLineNr() < 1 ? "" : "line " + place.getLineNr() + ": ";
            String cause =
                    String.valueOf(e.getOriginalMessage()).replaceAll("(?s)\\s*(\\(start marker|\\(for |\\n).*", "");
            throw new InputException(line + "the " + (json ? "JSON" : "TOML") + " is broken: " + cause + ".", e);
        }
    }

    private static void readSpeeds(Entry parameters, Machine machine) {
        OptionalDouble rated = parameters.optional("rated_w");
        OptionalDouble low = parameters.optional("min_w");
        OptionalDouble high = parameters.optional("max_w");
        (low.isPresent() ? low : rated).ifPresent(speed -> machine.setMinSpeed(Entry.speed(speed)));
        (high.isPresent() ? high : rated).ifPresent(speed -> machine.setMaxSpeed(Entry.speed(speed)));
    }
}
