package org.gyre.core.result;

/** Points of a plot, in SI, and how to draw them. Immutable. */
public final class Series {
    /** The colour of lines that are not data, such as an order line. */
    public static final int NEUTRAL = -1;
    /** The colour of what must stand out, such as critical speeds. */
    public static final int EMPHASIS = -2;

    /** How the points are joined. */
    public enum Line {
        SOLID,
        DASHED,
        NONE
    }

    /** What marks each point. */
    public enum Marker {
        NONE,
        CIRCLE,
        SQUARE,
        DIAMOND,
        TRIANGLE_UP,
        TRIANGLE_DOWN
    }

    private final String name;
    private final double[] x;
    private final double[] y;
    private final int colour;
    private final Line line;
    private final Marker marker;

    private Series(String name, double[] x, double[] y, int colour, Line line, Marker marker) {
        this.name = name;
        this.x = x;
        this.y = y;
        this.colour = colour;
        this.line = line;
        this.marker = marker;
    }

    /**
     * A solid line.
     *
     * @param name for the legend, which lists each name once and no empty one
     * @param colour a place in the viewer's palette, which repeats; or {@link #NEUTRAL} or {@link #EMPHASIS}
     */
    public static Series of(String name, double[] x, double[] y, int colour) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("The series " + name + " has unequal numbers of x and y");
        }
        return new Series(name, Finite.copy(x, name), Finite.copy(y, name), colour, Line.SOLID, Marker.NONE);
    }

    public Series styled(Line newLine, Marker newMarker) {
        return new Series(name, x, y, colour, newLine, newMarker);
    }

    public String name() {
        return name;
    }

    public double[] x() {
        return x.clone();
    }

    public double[] y() {
        return y.clone();
    }

    public int colour() {
        return colour;
    }

    public Line line() {
        return line;
    }

    public Marker marker() {
        return marker;
    }
}
