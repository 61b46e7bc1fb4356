package org.gyre.solvers.tests;

import static org.gyre.solvers.tests.Rotors.assertClose;
import static org.gyre.solvers.tests.Rotors.assertWarns;
import static org.gyre.solvers.tests.Rotors.bearing;
import static org.gyre.solvers.tests.Rotors.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.gyre.core.CalculationException;
import org.gyre.core.result.Result;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.Rotor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnbalanceTest {
    private static final String UNBALANCE = "<unbalance name='u' station='a2' amount='1e-3 kg*m' phase='30 deg'/>";
    /** The force at 200 rad/s. */
    private static final Complex FORCE = new Complex(0, Math.PI / 6).exp().multiply(40);

    private static void assertPhasor(Complex expected, Table table, String prefix, int row) {
        Complex actual = new Complex(0, table.numbers(prefix + "phase")[row])
                .exp()
                .multiply(table.numbers(prefix + "amplitude")[row]);
        assertEquals(0, actual.subtract(expected).abs(), 1e-8 * expected.abs(), actual + " against " + expected);
    }

    @Test
    void probesReadAShaftAndItsPedestal() {
        Rotor rotor = Rotors.of(
                Rotors.particle(),
                UNBALANCE,
                "<pedestal name='p' mass='30 kg'><coefficients kxx='4e6 N/m'/></pedestal>",
                "<bearing name='film' station='a2' to='p'><coefficients kxx='1e6 N/m' cxx='500 N*s/m'/></bearing>",
                "<probe name='housing' station='p'/><probe name='gap' station='a2' angle='45 deg' relativeTo='p'/>");
        Result result = solve(rotor, "unbalance", "speeds", "200 rad/s");
        Complex film = new Complex(1e6, 1e5);
        Complex shaft = film.subtract(4e5);
        Complex housing = film.add(4e6 - 1.2e6);
        Complex determinant = shaft.multiply(housing).subtract(film.multiply(film));
        Complex gap = FORCE.multiply(housing.subtract(film)).divide(determinant);
        assertPhasor(FORCE.multiply(film).divide(determinant), result.table("response"), "", 0);
        assertPhasor(gap.multiply(new Complex(0, -Math.PI / 4).exp()), result.table("response"), "", 1);
        assertPhasor(
                gap.multiply(film),
                result.table("bearing_loads"),
                "fx_",
                result.table("bearing_loads").cells("part").indexOf("film"));
    }

    @Test
    void aTurnedBearingIsSoftAlongItsOwnAxis() {
        Rotor rotor = Rotors.of(
                Rotors.particle(),
                UNBALANCE,
                "<bearing name='turned' station='a2' angle='30 deg'><coefficients"
                        + " kxx='1e6 N/m' kyy='3e6 N/m'/></bearing>");
        Table response = solve(rotor, "unbalance", "speeds", "200 rad/s", "probe", "a2", "probe-angle", "30 deg")
                .table("response");
        assertPhasor(new Complex(40 / 6e5), response, "", 0);
    }

    /** Cross-coupling feeds forward whirl, so it adds to the damping of a shaft that turns the other way. */
    @Test
    void reverseSpinDrivesAReverseOrbit() {
        Rotor rotor = Rotors.of(
                Rotors.particle().replace("<shaft ", "<shaft speedRatio='-2' "),
                UNBALANCE,
                bearing("a2", "kxx='1e6 N/m' kxy='5e4 N/m' kyx='-5e4 N/m' cxx='500 N*s/m'"));
        Table response =
                solve(rotor, "unbalance", "speeds", "100 rad/s", "probe", "a2").table("response");
        assertPhasor(FORCE.divide(new Complex(6e5, -1e5 - 5e4)), response, "x_", 0);
    }

    @Test
    void eachSpoolDrivesItsOwnRows() {
        Table response = solve(Rotors.example("two-spool"), "unbalance", "speeds", "9000,0 rpm", "probe", "Front")
                .table("response");
        assertEquals(List.of("LP", "LP", "HP", "HP"), response.cells("shaft"));
        assertClose(new double[] {9000 * Rotors.RPM, 0, 9000 * Rotors.RPM, 0}, response.numbers("speed"), 1e-12);
        assertEquals(0, response.numbers("major")[1]);
    }

    @Test
    void aSharpPeakIsFoundBetweenCoarseSpeeds() {
        Rotor rotor = Rotors.of(Rotors.particle(), UNBALANCE, bearing("a2", "kxx='9e5 N/m' cxx='12 N*s/m'"));
        Table peaks = solve(rotor, "unbalance", "to", "1000 rad/s", "steps", "8", "probe", "a2")
                .table("peaks");
        double zeta = 0.002;
        assertClose(new double[] {300 / Math.sqrt(1 - 2 * zeta * zeta)}, peaks.numbers("speed"), 1e-6);
        assertClose(new double[] {1e-4 / (2 * zeta * Math.sqrt(1 - zeta * zeta))}, peaks.numbers("amplitude"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"299, 1000", "0, 301", "10, 5000"})
    void peaksOfMotionAndLoadAreFoundEvenInAnEndStep(double from, double to) {
        Rotor rotor = Rotors.of(Rotors.particle(), UNBALANCE, bearing("a2", "kxx='9e5 N/m' cxx='12 N*s/m'"));
        Result result =
                solve(rotor, "unbalance", "from", from + " rad/s", "to", to + " rad/s", "steps", "5", "probe", "a2");
        assertClose(new double[] {0.025}, result.table("peaks").numbers("amplitude"), 1e-4);
        assertClose(new double[] {0.025 * 9e5}, result.table("load_peaks").numbers("largest"), 1e-4);
        double drawn = result.plots().getLast().series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.y()))
                .max()
                .orElseThrow();
        assertEquals(result.table("load_peaks").numbers("largest")[0], drawn);
    }

    @Test
    void twoPeaksWithinOneStepAreToldApart() {
        Rotor rotor =
                Rotors.of(Rotors.particle(), UNBALANCE, bearing("a2", "kxx='9e5 N/m' kyy='918090 N/m' cxx='3 N*s/m'"));
        Result result =
                solve(rotor, "unbalance", "to", "1000 rad/s", "steps", "20", "probe", "a2", "probe-angle", "45 deg");
        assertClose(new double[] {300, 303}, result.table("peaks").numbers("speed"), 1e-4);
    }

    @Test
    void aFreeRotorTurnsAboutItsCentreOfMassWithoutAPeak() {
        Result result = solve(
                Rotors.of(Rotors.particle(), UNBALANCE), "unbalance", "to", "100 rad/s", "steps", "3", "probe", "a2");
        assertClose(new double[] {0, 1e-4, 1e-4}, result.table("response").numbers("major"), 1e-8);
        assertEquals(List.of(), result.table("peaks").rows());
    }

    @Test
    void anUndampedResonanceGetsNoNumber() {
        Rotor rotor = Rotors.of(Rotors.particle(), UNBALANCE, bearing("a2", "kxx='9e5 N/m'"));
        Result sweep = solve(rotor, "unbalance", "to", "1000 rad/s", "probe", "a2");
        assertEquals(List.of(Table.BLANK), sweep.table("peaks").cells("amplitude"));
        assertWarns(sweep, "next to no damping");
        assertThrows(CalculationException.class, () -> solve(rotor, "unbalance", "speeds", "300 rad/s"));
    }

    /** Forward whirl at 300 rad/s grows where kxy exceeds 300 rad/s times cxx, which is 3e4 N/m. */
    private static Rotor crossCoupled(double... kxyAtHundreds) {
        String rows = IntStream.range(0, kxyAtHundreds.length)
                .mapToObj(
                        i -> "<coefficients speed='%d rad/s' kxx='9e5 N/m' cxx='100 N*s/m' kxy='%s N/m' kyx='%s N/m'/>"
                                .formatted(100 * i, kxyAtHundreds[i], -kxyAtHundreds[i]))
                .collect(Collectors.joining());
        return Rotors.of(Rotors.particle(), UNBALANCE, "<bearing name='b' station='a2'>" + rows + "</bearing>");
    }

    @Test
    void anInstabilityInTheMiddleOfTheSweepWarns() {
        Rotor rotor = crossCoupled(0, 2e4, 4e4, 4e4, 2e4, 0);
        assertWarns(
                solve(rotor, "unbalance", "to", "500 rad/s", "steps", "6"),
                "unstable at speeds from 1909.9 rpm to 2864.8 rpm");
        assertEquals(
                List.of(), solve(rotor, "unbalance", "speeds", "100,400 rad/s").warnings());
    }

    @Test
    void anUnstableModeFarAboveTheSpinWarns() {
        assertWarns(solve(crossCoupled(3.1e4, 3.1e4), "unbalance", "speeds", "300 rpm"), "unstable at 300 rpm");
        assertEquals(
                List.of(),
                solve(crossCoupled(2.9e4, 2.9e4), "unbalance", "speeds", "300 rpm")
                        .warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3,600 rpm        | 1
            900, 10,500 rpm  | 1
            1,800, 3,600 rpm | 1
            50, 100 rpm      | 0
            400,800 rpm      | 0
            50,100,150 rpm   | 0
            """)
    void aLikelyThousandsSeparatorWarns(String speeds, int warnings) {
        Rotor rotor = Rotors.of(Rotors.particle(), UNBALANCE, bearing("a2", "kxx='9e5 N/m' cxx='12 N*s/m'"));
        assertEquals(
                warnings, solve(rotor, "unbalance", "speeds", speeds).warnings().size());
    }
}
