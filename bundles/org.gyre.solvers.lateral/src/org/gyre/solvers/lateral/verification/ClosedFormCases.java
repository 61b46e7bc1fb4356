package org.gyre.solvers.lateral.verification;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.gyre.core.result.Result;
import org.gyre.core.result.Table;
import org.gyre.core.verification.VerificationSuite;
import org.gyre.core.verification.Verifier;
import org.gyre.core.verification.Verifier.Case;
import org.gyre.core.verification.Verifier.Source;
import org.gyre.model.rotor.Machine;
import org.gyre.model.rotor.Section;

/** Variations of one uniform shaft, 1 m by 100 mm in 40 elements, whose answers have formulas. */
public final class ClosedFormCases implements VerificationSuite {
    private static final double YOUNGS = 210e9;
    private static final double DENSITY = 7850;
    private static final double AREA = Math.PI * 0.1 * 0.1 / 4;
    private static final double SECOND_MOMENT = AREA * 0.1 * 0.1 / 16;
    private static final double RIGIDITY = YOUNGS * SECOND_MOMENT;
    /** √(EI/ρAL⁴): a frequency is this times the square of its wave number. */
    private static final double UNIT_FREQUENCY = Math.sqrt(RIGIDITY / (DENSITY * AREA));

    @Override
    public void run(Verifier verifier) {
        freeFree(verifier);
        axialForce(verifier);
        spinningTimoshenko(verifier);
        torque(verifier);
        jeffcott(verifier);
    }

    private static Machine shaft(Verifier verifier) {
        return verifier.model(ClosedFormCases.class, "pinned-shaft.rotor");
    }

    private static List<Section> sections(Machine machine) {
        return machine.getShafts().getFirst().getSections();
    }

    private static void freeFree(Verifier verifier) {
        Machine machine = shaft(verifier);
        machine.getBearings().clear();
        Result result = verifier.solve(machine, "modal", Map.of("modes", "4"));
        Case check = verifier.start("Free-free beam", Source.CLOSED_FORM, "roots of cos kL cosh kL = 1");
        double[] found = result.table("modes").numbers("frequency");
        check.relative("first frequency", "rad/s", Math.pow(4.730040745, 2) * UNIT_FREQUENCY, found[0], 1e-5);
        check.relative("second frequency", "rad/s", Math.pow(7.853204624, 2) * UNIT_FREQUENCY, found[2], 1e-5);
        check.absolute("zero roots", "", 8, result.table("real_roots").rows().size(), 0);
    }

    private static void axialForce(Verifier verifier) {
        Machine machine = shaft(verifier);
        Case check = verifier.start("Axial force", Source.CLOSED_FORM, "ω = ω₀√(1 + P/Pe) for a pinned beam");
        for (double share : new double[] {1, -0.75}) {
            sections(machine).forEach(section -> section.setAxialForce(share * Math.PI * Math.PI * RIGIDITY + " N"));
            double found = verifier.solve(machine, "modal", Map.of("modes", "1"))
                    .table("modes")
                    .numbers("frequency")[0];
            check.relative(
                    "frequency at P/Pe = " + share,
                    "rad/s",
                    Math.PI * Math.PI * UNIT_FREQUENCY * Math.sqrt(1 + share),
                    found,
                    1e-6);
        }
    }

    /**
     * For w = sin kz, synchronous whirl obeys (Sk² − ρAω²)(EIk² + S − Jω²) = (Sk)², with S = κGA and the effective
     * rotary inertia J = −ρI forward or 3ρI backward. The element converges as h², to 1e-4 here.
     */
    private static void spinningTimoshenko(Verifier verifier) {
        Machine machine = shaft(verifier);
        machine.getShafts().getFirst().setShear(true);
        machine.getShafts().getFirst().setRotaryInertia(true);
        machine.getShafts().getFirst().setGyroscopic(true);
        double[] found = verifier.solve(machine, "campbell", Map.of("to", "2000 rad/s", "modes", "2", "steps", "2"))
                .table("criticals")
                .numbers("speed");
        double shear = 6 * 1.3 / (7 + 6 * 0.3) * YOUNGS / 2.6 * AREA;
        double k2 = Math.PI * Math.PI;
        Case check = verifier.start(
                "Spinning Timoshenko shaft", Source.CLOSED_FORM, "frequency equation of the pinned shaft");
        for (int i = 0; i < 2; i++) {
            double inertia = (i == 0 ? 3 : -1) * DENSITY * SECOND_MOMENT;
            double a = DENSITY * AREA * inertia;
            double b = shear * k2 * inertia + DENSITY * AREA * (RIGIDITY * k2 + shear);
            double c = shear * RIGIDITY * k2 * k2;
            check.relative(
                    (i == 0 ? "backward" : "forward") + " critical speed",
                    "rad/s",
                    Math.sqrt(2 * c / (b + Math.sqrt(b * b - 4 * a * c))),
                    found[i],
                    1e-4);
        }
    }

    /** Near buckling ω² falls linearly with the torque, so two frequencies locate the load at which it vanishes. */
    private static void torque(Verifier verifier) {
        Machine machine = shaft(verifier);
        machine.getBearings()
                .forEach(bearing -> bearing.getCoefficients().getFirst().setKaa("1e20 N*m/rad"));
        double buckling = 2 * 4.493409458 * RIGIDITY;
        DoubleUnaryOperator squared = share -> {
            sections(machine).forEach(section -> section.setTorque(share * buckling + " N*m"));
            return Math.pow(
                    verifier.solve(machine, "modal", Map.of("modes", "1"))
                            .table("modes")
                            .numbers("frequency")[0],
                    2);
        };
        double nearer = squared.applyAsDouble(0.999);
        double found = (0.999 + 0.001 * nearer / (squared.applyAsDouble(0.998) - nearer)) * buckling;
        verifier.start("Buckling by torque", Source.CLOSED_FORM, "clamped shaft, tan(TL/2EI) = TL/2EI")
                .relative("critical torque", "N·m", buckling, found, 1e-4);
    }

    /** A 100 kg mass amid the massless shaft, with a damper whose cross-coupling grows with speed as kxy = cΩ/2. */
    private static void jeffcott(Verifier verifier) {
        Machine machine = verifier.model(ClosedFormCases.class, "jeffcott.rotor");
        double natural = Math.sqrt(48 * RIGIDITY / 100);
        Case check = verifier.start("Jeffcott rotor", Source.CLOSED_FORM, "m r̈ + c(ṙ − iΩr/2) + k r = UΩ²exp(iΩt)");
        Table thresholds = verifier.solve(machine, "campbell", Map.of("to", "2000 rad/s", "modes", "2", "steps", "2"))
                .table("thresholds");
        check.relative("onset of instability", "rad/s", 2 * natural, thresholds.numbers("speed")[0], 1e-6);
        Result result = verifier.solve(machine, "unbalance", Map.of("speeds", natural + " rad/s", "probe", "middle"));
        double amplitude = 1e-3 * natural / (8000 / 2.0);
        check.relative(
                "amplitude at resonance",
                "m",
                amplitude,
                result.table("response").numbers("x_amplitude")[0],
                1e-8);
        check.absolute(
                "phase at resonance",
                "deg",
                -90,
                Math.toDegrees(result.table("response").numbers("x_phase")[0]),
                1e-6);
        check.relative(
                "bearing load",
                "N",
                48 * RIGIDITY * amplitude / 2,
                result.table("bearing_loads").numbers("largest")[0],
                1e-8);
    }
}
