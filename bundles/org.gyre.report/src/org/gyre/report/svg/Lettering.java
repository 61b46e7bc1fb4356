package org.gyre.report.svg;

/** The pictures' font, and how much room a text takes in it. */
final class Lettering {
    /** These three have the same metrics. */
    static final String FAMILY = "Arial, Helvetica, Liberation Sans, sans-serif";

    static final double SIZE = 12;
    /** From the middle of a line of text down to its baseline. */
    static final double BASELINE = 0.35 * SIZE;

    private static final int FIRST_IDEOGRAPH = 0x2E80;

    private Lettering() {}

    /** An estimate that errs on the wide side, since only the reader's browser can measure. */
    static double width(String text) {
        return SIZE * text.codePoints().mapToDouble(Lettering::advance).sum();
    }

    private static double advance(int character) {
        if (character >= FIRST_IDEOGRAPH || "MWmw@%…—".indexOf(character) >= 0) {
            return 1;
        }
        if (" .,:;!|'()-/Ifijlrt".indexOf(character) >= 0) {
            return 0.34;
        }
        return Character.isUpperCase(character) ? 0.76 : 0.58;
    }

    /** The text, ended with an ellipsis if it is too wide. */
    static String shortened(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        StringBuilder start = new StringBuilder();
        double used = width("…");
        for (int character : text.codePoints().toArray()) {
            used += SIZE * advance(character);
            if (used > room) {
                break;
            }
            start.appendCodePoint(character);
        }
        return start + "…";
    }
}
