package org.gyre.report.svg;

/** A place in a picture. */
record Pixel(double x, double y) {
    Pixel moved(double right, double down) {
        return new Pixel(x + right, y + down);
    }

    Pixel towards(Pixel other, double fraction) {
        return moved(fraction * (other.x - x), fraction * (other.y - y));
    }

    double distance(Pixel other) {
        return Math.hypot(other.x - x, other.y - y);
    }
}
