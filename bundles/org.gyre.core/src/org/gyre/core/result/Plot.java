package org.gyre.core.result;

import java.util.ArrayList;
import java.util.List;

/** What to draw on two axes, free of any toolkit. Immutable. */
public final class Plot {
    private final String title;
    private final Axis x;
    private final Axis y;
    private final List<Series> series;
    private final List<Band> bands;
    private final List<Label> labels;

    /** A shaded range of x, such as the operating range; a line if both ends are equal. */
    public record Band(String name, double from, double to) {}

    /** A text beside a point. */
    public record Label(String text, double x, double y) {}

    private Plot(Builder builder) {
        title = builder.title;
        x = builder.x;
        y = builder.y;
        series = List.copyOf(builder.series);
        bands = List.copyOf(builder.bands);
        labels = List.copyOf(builder.labels);
    }

    public static Builder builder(String title, Axis x, Axis y) {
        return new Builder(title, x, y);
    }

    public String title() {
        return title;
    }

    public Axis x() {
        return x;
    }

    public Axis y() {
        return y;
    }

    /** In drawing order; none is empty. */
    public List<Series> series() {
        return series;
    }

    public List<Band> bands() {
        return bands;
    }

    public List<Label> labels() {
        return labels;
    }

    /** Collects a plot's content, in SI. */
    public static final class Builder {
        private final String title;
        private final Axis x;
        private final Axis y;
        private final List<Series> series = new ArrayList<>();
        private final List<Band> bands = new ArrayList<>();
        private final List<Label> labels = new ArrayList<>();

        private Builder(String title, Axis x, Axis y) {
            this.title = title;
            this.x = x;
            this.y = y;
        }

        /** A series without points is passed over. */
        public Builder series(Series added) {
            if (added.x().length > 0) {
                series.add(added);
            }
            return this;
        }

        public Builder band(String name, double from, double to) {
            bands.add(new Band(name, Finite.check(from, name), Finite.check(to, name)));
            return this;
        }

        public Builder label(String text, double atX, double atY) {
            labels.add(new Label(text, Finite.check(atX, text), Finite.check(atY, text)));
            return this;
        }

        public Plot build() {
            return new Plot(this);
        }
    }
}
