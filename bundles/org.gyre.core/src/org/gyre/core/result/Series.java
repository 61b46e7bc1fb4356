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

    /** From the colour-blind-safe schemes of Okabe and Ito, and of Tol. */
    private static final int[] PALETTE = {
        0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x332288, 0x56B4E9, 0x882255, 0x999933, 0x000000, 0x44AA99
    };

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
     * @param colour a place in the palette, which repeats; or {@link #NEUTRAL} or {@link #EMPHASIS}
     */
    public static Series of(String name, double[] x, double[] y, int colour) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("The series " + name + " has unequal numbers of x and y");
        }
        return new Series(name, Finite.copy(x, name), Finite.copy(y, name), colour, Line.SOLID, Marker.NONE);
    }

    /** A {@link #colour()} as 0xRRGGBB on white, so that every face draws a series alike. */
    public static int rgb(int colour) {
        return switch (colour) {
            case NEUTRAL -> 0x616B78;
            case EMPHASIS -> 0xCC3311;
            default -> PALETTE[Math.floorMod(colour, PALETTE.length)];
        };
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
