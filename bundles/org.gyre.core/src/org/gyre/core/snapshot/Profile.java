package org.gyre.core.snapshot;

/** The diameters of a hollow cone. ξ runs from 0 at the left end to 1 at the right. */
public record Profile(double leftInner, double leftOuter, double rightInner, double rightOuter) {
    public double inner(double xi) {
        return leftInner + xi * (rightInner - leftInner);
    }

    public double outer(double xi) {
        return leftOuter + xi * (rightOuter - leftOuter);
    }

    public double area(double xi) {
        return Math.PI / 4 * (outer(xi) - inner(xi)) * (outer(xi) + inner(xi));
    }

    /** The second moment of area about a diameter; the polar one is twice this. */
    public double secondMoment(double xi) {
        return area(xi) * (outer(xi) * outer(xi) + inner(xi) * inner(xi)) / 16;
    }

    Profile slice(double from, double to) {
        return new Profile(inner(from), outer(from), inner(to), outer(to));
    }
}
