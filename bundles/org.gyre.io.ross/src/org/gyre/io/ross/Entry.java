package org.gyre.io.ross;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.gyre.model.InputException;
import org.gyre.model.units.Dimension;
import org.gyre.model.units.Quantities;

/** One element's table in a ROSS file. It remembers which keys were read, so that none is dropped unnoticed. */
final class Entry {
    private static final Set<String> DISPLAY_KEYS = Set.of("tag", "color", "scale_factor");

    private final String key;
    private final JsonNode table;
    private final Set<String> read = new HashSet<>(DISPLAY_KEYS);

    Entry(String key, JsonNode table) {
        this.key = key;
        this.table = table;
        if (!table.isObject()) {
            throw fault("it is not a table of an element; remove it");
        }
    }

    /** The ROSS class: the text before the first underscore. */
    String type() {
        return key.split("_", 2)[0];
    }

    String tag() {
        String tag = table.path("tag").isValueNode() && has("tag")
                ? table.path("tag").asText()
                : key.substring(key.indexOf('_') + 1);
        return tag.isBlank() ? key : tag;
    }

    boolean has(String name) {
        return table.hasNonNull(name);
    }

    private JsonNode take(String name) {
        read.add(name);
        return table.path(name);
    }

    Entry child(String name) {
        if (!has(name)) {
            throw fault(name + " is missing; give it");
        }
        return new Entry(key + "." + name, take(name));
    }

    double number(String name) {
        return optional(name).orElseThrow(() -> fault(name + " is missing; give it a value"));
    }

    OptionalDouble optional(String name) {
        JsonNode value = take(name);
        return has(name) ? OptionalDouble.of(finite(name, value)) : OptionalDouble.empty();
    }

    /** An array, or one number as an array of one; empty if the key is absent. */
    double[] numbers(String name) {
        JsonNode value = take(name);
        if (!value.isArray()) {
            return optional(name).stream().toArray();
        }
        return IntStream.range(0, value.size())
                .mapToDouble(i -> finite(name, value.get(i)))
                .toArray();
    }

    private double finite(String name, JsonNode value) {
        if (!value.isNumber() || !Double.isFinite(value.doubleValue())) {
            throw fault(
                    name + " is " + (value.isNumber() ? value.asText() : value) + "; give a finite number in SI units");
        }
        return value.doubleValue();
    }

    int node(String name) {
        double value = number(name);
        if (value < 0 || value > 1e9 || value != Math.rint(value)) {
            throw fault(name + " is " + Quantities.number(value, 9) + "; a node is a whole number from 0");
        }
        return (int) value;
    }

    /** True if absent, as in ROSS. */
    boolean flag(String name) {
        JsonNode value = take(name);
        if (has(name) && !value.isBoolean()) {
            throw fault(name + " is " + value + "; give true or false");
        }
        return value.asBoolean(true) || !has(name);
    }

    String text(String name, String fallback) {
        JsonNode value = take(name);
        return has(name) && !value.asText().isBlank() ? value.asText() : fallback;
    }

    /** The keys that hold a value and were never read. */
    List<String> unread() {
        return table.properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> has(name) && !read.contains(name))
                .sorted()
                .toList();
    }

    InputException fault(String cause) {
        return new InputException(this + ": " + cause + ".");
    }

    /** A value with its unit, in the fewest digits that give the same double. */
    static String quantity(double value, String unit) {
        return (Quantities.number(value, 17) + " " + unit).strip();
    }

    /** In rpm if that is a short number, as the speed surely was before ROSS converted it. */
    static String speed(double radiansPerSecond) {
        double rpm = Dimension.SPEED.interchangeUnit().fromSi(radiansPerSecond);
        String brief = Quantities.number(rpm, 8);
        return Math.abs(Double.parseDouble(brief) - rpm) <= 1e-13 * rpm
                ? brief + " rpm"
                : quantity(radiansPerSecond, "rad/s");
    }

    @Override
    public String toString() {
        return "\"" + key + "\"";
    }
}
