package org.gyre.solvers.tests;

import static org.gyre.solvers.tests.Rotors.assertClose;
import static org.gyre.solvers.tests.Rotors.assertWarns;
import static org.gyre.solvers.tests.Rotors.bearing;
import static org.gyre.solvers.tests.Rotors.endBearings;
import static org.gyre.solvers.tests.Rotors.shaft;
import static org.gyre.solvers.tests.Rotors.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.gyre.core.result.Result;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.Rotor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModalTest {
    private static final String SLENDER = "shear='false' rotaryInertia='false' gyroscopic='false'";
    private static final String PIN = "kxx='1e20 N/m'";
    private static final double PINNED_FREQUENCY =
            Math.PI * Math.PI * Math.sqrt(Rotors.RIGIDITY / (7850 * Math.PI * 0.05 * 0.05 / 4));

    private static double[] frequencies(Rotor rotor, String... settings) {
        return solve(rotor, "modal", settings).table("modes").numbers("frequency");
    }

    @Test
    void twinShaftsAtRestGiveFourfoldModesOfPureWhirl() {
        String steel = "material='steel' elements='4'";
        Rotor rotor =
                Rotors.of(shaft("a", "", steel), shaft("b", "", steel), endBearings("a", PIN), endBearings("b", PIN));
        Table modes = solve(rotor, "modal", "modes", "4").table("modes");
        assertEquals(List.of("backward", "backward", "forward", "forward"), modes.cells("whirl"));
        assertEquals(Set.of("a", "b"), Set.copyOf(modes.cells("shaft").subList(0, 2)));
        assertEquals(1, Arrays.stream(modes.numbers("frequency")).distinct().count());
    }

    @Test
    void aFreeSpinningDiskNutatesAtItsInertiaRatio() {
        Rotor rotor = Rotors.of(
                shaft("a", "", "material='massless'"),
                "<disk name='d' station='a2' mass='9 kg' polarInertia='0.3 kg*m^2' diametralInertia='0.2 kg*m^2'/>");
        Result result = solve(rotor, "modal", "speed", "100 rad/s", "modes", "2");
        assertClose(new double[] {150}, result.table("modes").numbers("frequency"), 1e-8);
        assertEquals(List.of("forward"), result.table("modes").cells("whirl"));
        assertEquals(6, result.table("real_roots").rows().size());
        assertWarns(result, "meets no stiffness");
        assertFalse(result.warnings().toString().contains("diverges"));
        assertWarns(result, "only 1 such modes");
    }

    @Test
    void whirlIsJudgedAgainstTheShaftsOwnSpin() {
        Function<String, Table> modes = ratio -> solve(
                        Rotors.of(
                                shaft("a", "speedRatio='" + ratio + "'", "material='steel' elements='3'"),
                                endBearings("a", PIN)),
                        "modal",
                        "speed",
                        ratio.equals("1") ? "6000 rpm" : "3000 rpm",
                        "modes",
                        "2")
                .table("modes");
        assertClose(modes.apply("1").numbers("frequency"), modes.apply("-2").numbers("frequency"), 1e-10);
        assertEquals(List.of("backward", "forward"), modes.apply("-2").cells("whirl"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e14", "1e20", "1e30"})
    void aNearRigidBearingToAPedestalJoinsTheirMasses(String stiffness) {
        Rotor rotor = Rotors.of(
                Rotors.particle(),
                "<pedestal name='p' mass='30 kg'><coefficients kxx='4e6 N/m'/></pedestal>",
                "<bearing name='joint' station='a2' to='p'><coefficients kxx='" + stiffness + " N/m'/></bearing>");
        assertEquals(Math.sqrt(4e6 / 40), frequencies(rotor, "modes", "1")[0], 1e-3);
    }

    /** Nothing couples x and y at rest, so every orbit is a line; the antisymmetric modes have a node at a2. */
    @ParameterizedTest
    @ValueSource(strings = {"4", "6", "8", "10"})
    void planeModesWithANodeAtAStationHaveNoSense(String count) {
        Rotor rotor = Rotors.of(
                Rotors.shaft("a", "", "material='steel' elements='2'"),
                Rotors.endBearings("a", "kxx='1e7 N/m' kyy='2e7 N/m' cxx='1000 N*s/m'"),
                "<disk name='d' station='a2' mass='20 kg' polarInertia='0.2 kg*m^2' diametralInertia='0.1 kg*m^2'/>");
        assertEquals(
                Collections.nCopies(Integer.parseInt(count), "mixed"),
                solve(rotor, "modal", "modes", count).table("modes").cells("whirl"));
    }

    @Test
    void whirlDoesNotDependOnTheMesh() {
        Rotor rotor = Rotors.example("two-disk");
        for (Rotor mesh : List.of(rotor, rotor.refined(segment -> 20))) {
            assertEquals(
                    List.of("backward", "forward", "backward", "forward"),
                    solve(mesh, "modal", "modes", "4").table("modes").cells("whirl"));
        }
    }

    @Test
    void theWholeSpectrumOfALargeRotorCanBeHad() {
        Rotor rotor = Rotors.example("compressor");
        Result result = solve(rotor, "modal", "max-frequency", "1e7 Hz");
        assertEquals(
                8 * rotor.nodes().size(),
                2 * result.table("modes").rows().size()
                        + result.table("real_roots").rows().size());
    }

    @Test
    void overdampedRootsDoNotTakeThePlaceOfCountedModes() {
        Rotor rotor = Rotors.of(
                shaft("a", "", "material='steel' elements='3'"),
                endBearings("a", "kxx='1e7 N/m' kxy='1e4 N/m' kyx='-1e4 N/m' cxx='1e6 N*s/m'"));
        Result result = solve(rotor, "modal", "speed", "3000 rpm", "modes", "2");
        assertClose(
                new double[] {PINNED_FREQUENCY, PINNED_FREQUENCY},
                result.table("modes").numbers("frequency"),
                0.01);
        assertTrue(
                result.notes().contains("Modes left out for their large log decrement: 2."),
                result.notes().toString());
    }

    @Test
    void aSealsMassAndDampingAct() {
        Rotor rotor = Rotors.of(Rotors.particle(), bearing("a2", "kxx='1.2e6 N/m' cxx='720 N*s/m' mxx='2 kg'"));
        Table modes = solve(rotor, "modal", "modes", "1").table("modes");
        double frequency = Math.sqrt(1e5 - 30 * 30);
        assertEquals(frequency, modes.numbers("frequency")[0], 1e-6);
        assertEquals(2 * Math.PI * 30 / frequency, modes.numbers("log_dec")[0], 1e-8);
    }

    @Test
    void separateDiametersAndLayersScaleTheFrequency() {
        ToDoubleFunction<String> first = section -> frequencies(
                Rotors.of(
                        "<shaft name='a' endStation='a3' " + SLENDER
                                + "><section station='a1' length='1 m' elements='20' material='steel' " + section
                                + "</section></shaft>",
                        endBearings("a", PIN)),
                "modes",
                "1")[0];
        String sleeve = "><layer material='steel' innerDiameter='50 mm' outerDiameter='100 mm'";
        assertEquals(
                0.5,
                first.applyAsDouble("outerDiameter='100 mm' stiffnessOuterDiameter='50 mm'>") / PINNED_FREQUENCY,
                1e-6);
        assertEquals(
                0.5,
                first.applyAsDouble("outerDiameter='50 mm'" + sleeve + " massOnly='true'/>") / PINNED_FREQUENCY,
                1e-6);
        assertEquals(2, first.applyAsDouble("outerDiameter='50 mm'" + sleeve + "/>") / PINNED_FREQUENCY, 1e-5);
    }

    @Test
    void rayleighDampingGivesItsModalRatio() {
        Rotor rotor = Rotors.of(
                shaft("a", SLENDER, "material='steel' elements='10' massDamping='8 1/s' stiffnessDamping='2e-5 s'"),
                endBearings("a", PIN));
        double ratio = solve(rotor, "modal", "modes", "1").table("modes").numbers("damping_ratio")[0];
        assertEquals(4 / PINNED_FREQUENCY + 1e-5 * PINNED_FREQUENCY, ratio, 1e-8);
    }

    @Test
    void aCoarseMeshWarnsAndRefinementCuresIt() {
        Rotor rotor = Rotors.of(shaft("a", SLENDER, "material='steel'"), endBearings("a", PIN));
        assertWarns(solve(rotor, "modal", "modes", "4"), "mesh is coarse");
        Result refined = solve(rotor, "modal", "modes", "4", "mesh-tolerance", "0.01 %");
        assertEquals(List.of(), refined.warnings());
        assertEquals(4, refined.table("modes").numbers("frequency")[3] / PINNED_FREQUENCY, 4e-4);
    }

    @Test
    void bothConeElementsConvergeToOneAnswerAndWarnWhileSteep() {
        Function<String, Rotor> cone = element -> Rotors.of(
                "<shaft name='a' endStation='2'><section station='1' length='0.4 m'"
                        + " outerDiameter='90 mm' rightOuterDiameter='40 mm'"
                        + " material='steel' coneElement='" + element + "'/></shaft>",
                bearing("1", PIN + " kaa='1e20 N*m/rad'"));
        assertWarns(solve(cone.apply("greenhill"), "modal", "modes", "1"), "cone is too steep");
        Result refined = solve(cone.apply("cylinder"), "modal", "modes", "1", "mesh-tolerance", "0.01 %");
        assertEquals(List.of(), refined.warnings());
        assertClose(
                frequencies(cone.apply("greenhill"), "modes", "1", "mesh-tolerance", "0.01 %"),
                refined.table("modes").numbers("frequency"),
                1e-4);
    }

    @Test
    void aVeryFineMeshStaysRightOrWarns() {
        IntFunction<Result> modes = elements -> solve(
                Rotors.of(shaft("a", SLENDER, "material='steel' elements='" + elements + "'"), endBearings("a", PIN)),
                "modal",
                "modes",
                "2");
        assertEquals(1, modes.apply(200).table("modes").numbers("frequency")[0] / PINNED_FREQUENCY, 1e-5);
        assertWarns(modes.apply(1500), "Rounding may move");
    }

    @Test
    void bucklingIsReportedAsDivergence() {
        String force = "axialForce='" + -1.1 * Math.PI * Math.PI * Rotors.RIGIDITY + " N'";
        Rotor rotor = Rotors.of(shaft("a", SLENDER, "material='steel' elements='5' " + force), endBearings("a", PIN));
        assertWarns(solve(rotor, "modal", "modes", "2"), "diverges");
        assertWarns(solve(rotor, "static"), "unstable");
    }

    @ParameterizedTest
    @CsvSource({
        "hold, 150, 2.25, false",
        "hold, 300, 9, false",
        "hold, 400, 9, true",
        "linear, 400, 15, true",
        "polynomial, 400, 16, true",
        "hold, 50, 1, true"
    })
    void tablesPassThroughTheirPointsAndWarnBeyondThem(
            String extrapolation, double speed, double stiffness, boolean warns) {
        Rotor rotor = Rotors.of(
                Rotors.particle(),
                "<bearing name='table' station='a2' extrapolation='" + extrapolation + "'>"
                        + "<coefficients speed='100 rad/s' kxx='1 MN/m'/><coefficients speed='200 rad/s' kxx='4 MN/m'/>"
                        + "<coefficients speed='300 rad/s' kxx='9 MN/m'/></bearing>");
        Result result = solve(rotor, "modal", "speed", speed + " rad/s", "modes", "1");
        assertEquals(Math.sqrt(stiffness * 1e5), result.table("modes").numbers("frequency")[0], 1e-6);
        assertEquals(
                warns,
                result.warnings().toString().contains("extrapolated"),
                result.warnings().toString());
    }
}
