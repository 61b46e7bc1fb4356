package org.gyre.ui.plots;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.gyre.model.units.Quantities;

/** Writes tick labels as the tables write numbers, in any locale. */
final class TickFormat extends Format {
    private static final long serialVersionUID = 1L;
    private static final int DIGITS = 10;

    @Override
    public StringBuffer format(@Nullable Object value, @Nullable StringBuffer text, @Nullable FieldPosition position) {
        return Objects.requireNonNull(text)
                .append(value instanceof Number number ? Quantities.number(number.doubleValue(), DIGITS) : "");
    }

    /** SWTChart reads labels back, to hide those that are rounded away from their ticks. */
    @Override
    public @Nullable Object parseObject(@Nullable String source, @Nullable ParsePosition position) {
        String text = Objects.requireNonNull(source);
        Objects.requireNonNull(position).setIndex(text.length());
        return Double.valueOf(text);
    }
}
