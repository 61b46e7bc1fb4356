package org.gyre.solvers.statics.verification;

import java.util.List;
import java.util.Map;
import org.gyre.core.result.Result;
import org.gyre.core.result.Table;
import org.gyre.core.verification.VerificationSuite;
import org.gyre.core.verification.Verifier;
import org.gyre.core.verification.Verifier.Case;
import org.gyre.core.verification.Verifier.Source;
import org.gyre.model.rotor.Machine;
import org.gyre.model.units.Dimension;
import org.gyre.model.units.Unit;
import org.gyre.model.units.UnitSystem;

/** Mass properties, deflections and reactions. Published values are met to their six printed digits. */
public final class StaticCases implements VerificationSuite {
    private static final double SIX_DIGITS = 1e-5;

    @Override
    public void run(Verifier verifier) {
        cantilever(verifier);
        solids(verifier);
        twoSpans(verifier);
    }

    private static void cantilever(Verifier verifier) {
        Machine machine = verifier.model(StaticCases.class, "cantilever.rotor");
        Case check = verifier.start("8 m cantilever", Source.PUBLISHED, "Dynamics R4 manual, beam element results");
        check.relative(
                "mass",
                "kg",
                4439.07,
                verifier.solve(machine, "summary", Map.of()).table("totals").numbers("mass")[0],
                SIX_DIGITS);
        Table deflections = verifier.solve(machine, "static", Map.of()).table("deflections");
        check.relative("tip deflection", "mm/N", 0.00204584, 1e3 * deflections.numbers("ux")[1], SIX_DIGITS);
        check.relative("stretch", "mm/N", 5.38937e-7, 1e3 * deflections.numbers("uz")[1], SIX_DIGITS);
        check.relative("twist", "rad/N·m", 1.24554e-7, deflections.numbers("rz")[1], SIX_DIGITS);
    }

    private static void solids(Verifier verifier) {
        Machine machine = verifier.model(StaticCases.class, "solid.rotor");
        solid(verifier, machine, "Cylinder", 66.6803, 6, 904.352, 208.376);
        // The manual's figure has lost this diameter; it is the one that fits all four printed results.
        machine.getShafts().getFirst().getSections().getFirst().setRightOuterDiameter("8 in");
        solid(verifier, machine, "Cone", 114.69, 6.90698, 1630.57, 658.868);
    }

    private static void solid(Verifier verifier, Machine machine, String name, double... references) {
        Table table = verifier.solve(machine, "summary", Map.of()).table("rotors");
        Case check = verifier.start(
                name + " inertias", Source.PUBLISHED, "DyRoBeS Rotor manual, inertia properties of a solid");
        List<String> columns = List.of("mass", "centre_of_mass", "diametral_inertia", "polar_inertia");
        List<Dimension> dimensions = List.of(Dimension.MASS, Dimension.LENGTH, Dimension.INERTIA, Dimension.INERTIA);
        for (int i = 0; i < references.length; i++) {
            Unit unit = dimensions.get(i).unit(UnitSystem.INCH);
            double computed = unit.fromSi(table.numbers(columns.get(i))[0]);
            check.relative(columns.get(i).replace('_', ' '), unit.symbol(), references[i], computed, SIX_DIGITS);
        }
    }

    private static void twoSpans(Verifier verifier) {
        Result result = verifier.solve(
                verifier.model(StaticCases.class, "two-spans.rotor"), "static", Map.of("rigid-bearings", "true"));
        double diameter = 0.05;
        double load = 7850 * Math.PI * diameter * diameter / 4 * 9.80665;
        double secondMoment = Math.PI * Math.pow(diameter, 4) / 64;
        Case check = verifier.start("Two equal spans", Source.CLOSED_FORM, "continuous beam under its own weight");
        check.relative(
                "end reaction", "N", 3 * load / 8, result.table("reactions").numbers("fy")[0], 1e-7);
        check.relative(
                "middle reaction", "N", 10 * load / 8, result.table("reactions").numbers("fy")[2], 1e-7);
        check.relative(
                "shear left of the middle",
                "N",
                -5 * load / 8,
                result.table("shaft_loads").numbers("shear_y")[1],
                1e-7);
        check.relative(
                "moment at the middle",
                "N·m",
                -load / 8,
                result.table("shaft_loads").numbers("moment_yz")[1],
                1e-7);
        check.relative(
                "stress",
                "Pa",
                load / 8 * diameter / 2 / secondMoment,
                result.table("extremes").numbers("stress")[0],
                1e-7);
        // The largest sag is read at a node, which may lie up to 1 % of a span from the true maximum.
        double sag = (39 + 55 * Math.sqrt(33)) / 65536 * load / (210e9 * secondMoment);
        check.relative("largest sag", "m", sag, result.table("extremes").numbers("deflection")[0], 1e-3);
    }
}
