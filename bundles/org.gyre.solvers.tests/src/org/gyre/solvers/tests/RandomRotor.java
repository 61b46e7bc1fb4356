package org.gyre.solvers.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.gyre.core.snapshot.Rotor;
import org.gyre.model.units.Dimension;
import org.gyre.model.units.Unit;
import org.gyre.model.units.UnitSystem;

/**
 * A seeded machine with every awkward feature by chance. One seed gives one machine in any units, and mirrored in z.
 */
final class RandomRotor {
    private final SplittableRandom random;
    private final UnitSystem units;
    private final boolean mirrored;
    private final boolean supported;
    private final boolean isotropic;
    private final StringBuilder xml = new StringBuilder();
    private int count;

    private RandomRotor(int seed, UnitSystem units, boolean mirrored, boolean mustStand) {
        this.random = new SplittableRandom(seed);
        this.units = units;
        this.mirrored = mirrored;
        this.supported = chance(0.85) || mustStand;
        this.isotropic = chance(0.4);
        int first = shaft("a", 1);
        if (chance(0.3)) {
            int second = shaft("b", chance(0.2) ? 0 : random.nextDouble(-2, 2));
            link("bearing", "b" + random.nextInt(second + 1), "a" + random.nextInt(first + 1), logUniform(1e6, 1e9));
        }
    }

    /** @param mustStand whether free rotors are ruled out */
    static Rotor of(int seed, UnitSystem units, boolean mirrored, boolean mustStand) {
        return Rotors.of(new RandomRotor(seed, units, mirrored, mustStand).xml.toString());
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double logUniform(double from, double to) {
        return from * Math.pow(to / from, random.nextDouble());
    }

    private String attribute(String name, double value, Dimension dimension) {
        Unit unit = dimension.unit(units);
        return " " + name + "='" + unit.fromSi(value) + " " + unit.symbol() + "'";
    }

    private String part(String kind, String station) {
        return "<" + kind + " name='" + count++ + "' station='" + station + "'";
    }

    private int shaft(String name, double speedRatio) {
        int last = random.nextInt(2, 9);
        String material = chance(0.2) ? "massless" : "steel";
        String loads = loadsAndDamping();
        List<String> sections = new ArrayList<>();
        for (int i = 0; i < last; i++) {
            sections.add(section(name + (mirrored ? i + 1 : i), material, loads));
        }
        xml.append("<shaft name='%s' speedRatio='%s' endStation='%s' shear='%s' rotaryInertia='%s' gyroscopic='%s'>"
                .formatted(name, speedRatio, name + (mirrored ? 0 : last), chance(0.7), chance(0.8), chance(0.8)));
        xml.append(String.join("", mirrored ? sections.reversed() : sections)).append("</shaft>");
        for (int disks = random.nextInt(1, 4); disks > 0; disks--) {
            double polar = logUniform(0.01, 2);
            xml.append(part("disk", name + random.nextInt(last + 1)))
                    .append(attribute("mass", logUniform(2, 80), Dimension.MASS))
                    .append(attribute("polarInertia", polar, Dimension.INERTIA))
                    .append(attribute("diametralInertia", polar * random.nextDouble(0.5, 1.5), Dimension.INERTIA))
                    .append("/>");
        }
        xml.append(part("unbalance", name + random.nextInt(last + 1))
                        .replace("unbalance", speedRatio == 0 ? "probe" : "unbalance"))
                .append(speedRatio == 0 ? "" : attribute("amount", 1e-4, Dimension.MASS_MOMENT))
                .append("/>");
        if (supported) {
            support(name + random.nextInt(last / 2));
            support(name + (last - random.nextInt(last / 2)));
        }
        if (chance(0.3)) {
            link("seal", name + random.nextInt(last + 1), "", logUniform(1e4, 1e6));
        }
        return last;
    }

    private String loadsAndDamping() {
        double force = chance(0.2) ? random.nextDouble(0, 2e4) : 0;
        double torque = chance(0.2) && supported ? random.nextDouble(-500, 500) : 0;
        return attribute("axialForce", supported ? force : 0, Dimension.FORCE)
                + attribute("torque", mirrored ? -torque : torque, Dimension.MOMENT)
                + attribute("massDamping", chance(0.1) ? 20 : 0, Dimension.RATE)
                + attribute("stiffnessDamping", chance(0.1) ? 1e-5 : 0, Dimension.TIME);
    }

    private String section(String station, String material, String loads) {
        double outer = random.nextDouble(0.04, 0.12);
        double other = chance(0.3) ? outer * random.nextDouble(0.85, 1.2) : outer;
        double bore = chance(0.4) ? random.nextDouble(0.7) : 0;
        double left = mirrored ? other : outer;
        double right = mirrored ? outer : other;
        String layer = "<layer material='" + material + "' massOnly='" + chance(0.5) + "'"
                + attribute("innerDiameter", 1.2 * outer, Dimension.LENGTH)
                + attribute("outerDiameter", 1.5 * outer, Dimension.LENGTH) + "/>";
        return "<section station='" + station + "' material='" + material + "'" + loads
                + attribute("length", logUniform(0.03, 0.4), Dimension.LENGTH)
                + attribute("outerDiameter", left, Dimension.LENGTH)
                + attribute("innerDiameter", bore * left, Dimension.LENGTH)
                + attribute("rightOuterDiameter", right, Dimension.LENGTH)
                + attribute("rightInnerDiameter", bore * right, Dimension.LENGTH)
                + ">" + (chance(0.2) ? layer : "") + "</section>";
    }

    private void support(String station) {
        if (chance(0.25)) {
            String pedestal = "under " + station;
            xml.append("<pedestal name='")
                    .append(pedestal)
                    .append("'")
                    .append(attribute("mass", chance(0.2) ? 0 : logUniform(5, 200), Dimension.MASS))
                    .append(">")
                    .append(coefficients(logUniform(1e7, 1e9)))
                    .append("</pedestal>");
            link("bearing", station, pedestal, logUniform(1e6, 1e10));
        } else {
            link("bearing", station, "", chance(0.2) ? logUniform(1e12, 1e20) : logUniform(1e6, 1e9));
        }
    }

    private void link(String kind, String station, String to, double stiffness) {
        xml.append(part(kind, station))
                .append(to.isEmpty() ? "" : " to='" + to + "'")
                .append(attribute("angle", chance(0.2) ? 0.6 : 0, Dimension.ANGLE))
                .append(">")
                .append(coefficients(stiffness))
                .append("</")
                .append(kind)
                .append(">");
    }

    private String coefficients(double stiffness) {
        double cross = chance(0.4) ? stiffness * random.nextDouble(0.3) : 0;
        return "<coefficients" + attribute("kxx", stiffness, Dimension.STIFFNESS)
                + attribute("kyy", isotropic ? stiffness : stiffness * random.nextDouble(0.5, 2), Dimension.STIFFNESS)
                + attribute("kxy", cross, Dimension.STIFFNESS)
                + attribute("kyx", isotropic ? -cross : cross * random.nextDouble(-1, 1), Dimension.STIFFNESS)
                + attribute("cxx", chance(0.7) ? logUniform(10, 3e5) : 0, Dimension.DAMPING)
                + attribute("mxx", chance(0.1) ? 3 : 0, Dimension.MASS)
                + attribute("kaa", chance(0.15) ? logUniform(1e3, 1e6) : 0, Dimension.ANGULAR_STIFFNESS) + "/>";
    }
}
