package org.gyre.io.tables;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.gyre.core.result.Column;

/** Cells as programs read them: in the unit that the column's key names. */
final class Interchange {
    private Interchange() {}

    /** Fifteen digits drop the last-bit noise of a unit conversion, so that 4000 rpm comes back as 4000. */
    static void write(Column column, Object cell, JsonGenerator generator) throws IOException {
        switch (cell) {
            case Double value -> {
                double converted =
                        column.dimension().orElseThrow().interchangeUnit().fromSi(value);
                generator.writeNumber(
                        BigDecimal.valueOf(converted).round(new MathContext(15)).doubleValue());
            }
            case Integer whole -> generator.writeNumber(whole);
            case Boolean flag -> generator.writeBoolean(flag);
            case String text -> generator.writeString(text);
            default -> generator.writeNull();
        }
    }
}
