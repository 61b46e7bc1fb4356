package org.gyre.solvers.tests;

import static org.gyre.solvers.tests.Rotors.assertClose;
import static org.gyre.solvers.tests.Rotors.assertWarns;
import static org.gyre.solvers.tests.Rotors.endBearings;
import static org.gyre.solvers.tests.Rotors.shaft;
import static org.gyre.solvers.tests.Rotors.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.gyre.core.Analyses;
import org.gyre.core.result.Result;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.AnalysisRequest;
import org.gyre.core.snapshot.Rotor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampbellTest {
    /** A central disk, whose bouncing does not feel the spin while its backward tilting falls through it. */
    private static Rotor centralDisk(String speedRatio) {
        return Rotors.of(
                shaft("a", "shear='false' speedRatio='" + speedRatio + "'", "material='massless'"),
                endBearings("a", "kxx='1e20 N/m'"),
                "<disk name='d' station='a2' mass='20 kg' polarInertia='2 kg*m^2' diametralInertia='1.1 kg*m^2'/>");
    }

    /** A 10 kg particle whose stiffness, in MN/m, is tabulated at 0, 500 and 1000 rad/s. */
    private static Rotor tabulated(String others, double... kxx) {
        return Rotors.of(
                Rotors.particle(),
                "<bearing name='table' station='a2'>"
                        + IntStream.range(0, 3)
                                .mapToObj(i -> "<coefficients speed='" + 500 * i + " rad/s' kxx='" + kxx[i] + " MN/m' "
                                        + others + "/>")
                                .collect(Collectors.joining())
                        + "</bearing>");
    }

    private static double[] branch(Table branches, int number) {
        return IntStream.range(0, branches.rows().size())
                .filter(i -> branches.cells("branch").get(i).equals(number))
                .mapToDouble(i -> branches.numbers("frequency")[i])
                .toArray();
    }

    @Test
    void branchesKeepTheirShapeThroughACrossing() {
        Table branches = solve(centralDisk("1"), "campbell", "to", "2000 rad/s", "steps", "5", "modes", "4")
                .table("branches");
        assertEquals(20, branches.rows().size());
        double bounce = Math.sqrt(48 * Rotors.RIGIDITY / 20);
        double[] tilting = IntStream.range(0, 5)
                .mapToDouble(i -> 500.0 * i / 1.1)
                .map(half -> Math.sqrt(half * half + 12 * Rotors.RIGIDITY / 1.1) - half)
                .toArray();
        assertTrue(tilting[0] > bounce && tilting[4] < bounce);
        assertClose(new double[] {bounce, bounce, bounce, bounce, bounce}, branch(branches, 1), 1e-8);
        assertClose(tilting, branch(branches, 3), 1e-8);
    }

    @Test
    void criticalSpeedsFollowEachShaftsSpinAndOrder() {
        Table criticals = solve(centralDisk("-2"), "campbell", "to", "300 rad/s", "orders", "1,2", "modes", "1")
                .table("criticals");
        double bounce = Math.sqrt(48 * Rotors.RIGIDITY / 20);
        DoubleUnaryOperator tilting = order -> Math.sqrt(12 * Rotors.RIGIDITY / (1.1 * order * order + 2 * order)) / 2;
        assertClose(
                new double[] {
                    bounce / 4, bounce / 4, tilting.applyAsDouble(2), bounce / 2, bounce / 2, tilting.applyAsDouble(1)
                },
                criticals.numbers("speed"),
                1e-8);
        assertEquals(
                List.of("backward", "forward", "backward", "backward", "forward", "backward"),
                criticals.cells("whirl"));
    }

    @Test
    void criticalSpeedsAndBranchesDoNotDependOnTheListedSpeeds() {
        Rotor rotor = Rotors.example("two-spool");
        Result coarse = solve(rotor, "campbell", "steps", "2");
        Result fine = solve(rotor, "campbell", "steps", "37");
        assertEquals(coarse.table("criticals").rows(), fine.table("criticals").rows());
        assertTrue(fine.table("branches")
                .rows()
                .containsAll(coarse.table("branches").rows()));
    }

    /** kxx/m = Ω² + (Ω − 507)(Ω − 513): the branch dips under the line for just 6 rad/s. */
    @Test
    void aBranchThatOnlySkimsTheLineGivesBothCriticals() {
        double[] kxx = DoubleStream.of(0, 500, 1000)
                .map(speed -> 1e-5 * (speed * speed + (speed - 507) * (speed - 513)))
                .toArray();
        Result result =
                solve(tabulated("kyy='90 MN/m'", kxx), "campbell", "to", "1000 rad/s", "steps", "3", "modes", "1");
        assertClose(new double[] {507, 513}, result.table("criticals").numbers("speed"), 1e-7);
    }

    /** The x mode rises through the y mode just where both meet the line; a coupling κ parts them by a narrow gap. */
    @ParameterizedTest
    @ValueSource(doubles = {1e2, 1e3, 1e4, 1e5})
    void veeringOnTheLineLosesNoCriticalAndInventsNone(double coupling) {
        Rotor rotor = tabulated(
                "kyy='2.601 MN/m' kxy='" + coupling + " N/m' kyx='" + coupling + " N/m'", 1.581, 2.581, 3.581);
        double[] speeds = solve(rotor, "campbell", "to", "1000 rad/s", "modes", "2")
                .table("criticals")
                .numbers("speed");
        assertEquals(2, speeds.length);
        assertTrue(speeds[0] < 510 && speeds[1] > 510);
        for (double speed : speeds) {
            double inertia = 10 * speed * speed;
            assertEquals(1, (1.581e6 + 2000 * speed - inertia) * (2.601e6 - inertia) / (coupling * coupling), 1e-3);
        }
    }

    @Test
    void instabilityIsWarnedOfEvenOnABranchNotAskedFor() {
        Rotor rotor = Rotors.of(
                Rotors.particle(),
                Rotors.bearing("a2", "kxx='1e6 N/m' kxy='1e5 N/m' kyx='-1e5 N/m' cxx='100 N*s/m'"),
                "<pedestal name='slow' mass='1 t'><coefficients kxx='1e6 N/m'/></pedestal>");
        assertWarns(solve(rotor, "campbell", "to", "1000 rad/s", "modes", "1"), "is unstable from 0 rpm");
        assertWarns(solve(rotor, "unbalance", "speeds", "3000 rpm", "at", "a2", "amount", "1 g*mm"), "unstable");
    }

    @Test
    void aStiffnessThatVanishesGivesALocatedThreshold() {
        Result result = solve(tabulated("cxx='100 N*s/m'", 1, 0.2, -0.6), "campbell", "to", "990 rad/s", "modes", "2");
        assertClose(new double[] {625}, result.table("thresholds").numbers("speed"), 1e-5);
        assertEquals(List.of("divergent"), result.table("thresholds").cells("becomes"));
    }

    @Test
    void aRootThatOutgrowsTheSearchDoesNotMakeTheRotorStable() {
        Result result = solve(tabulated("cxx='100 N*s/m'", 1, -19, -39), "campbell", "to", "990 rad/s", "modes", "2");
        assertEquals(List.of("divergent"), result.table("thresholds").cells("becomes"));
        assertClose(new double[] {25}, result.table("thresholds").numbers("speed"), 1e-5);
    }

    @Test
    void divergenceFarBeyondTheModesSoughtStillWarns() {
        Rotor rotor = Rotors.of(
                shaft("a", "", "material='steel' elements='5'"),
                Rotors.bearing("a1", "kxx='1e8 N/m'"),
                Rotors.bearing("a3", "kxx='-1e9 N/m'"));
        Result campbell = solve(rotor, "campbell", "to", "3000 rpm", "modes", "2");
        assertWarns(campbell, "diverges");
        assertFalse(
                campbell.notes().toString().contains("is unstable"),
                campbell.notes().toString());
        assertWarns(solve(rotor, "modal", "modes", "2"), "diverges");
        assertWarns(solve(rotor, "unbalance", "speeds", "3000 rpm", "at", "a2", "amount", "1 g*mm"), "diverges");
    }

    @Test
    void anUndampedRotorIsNeverCalledUnstable() {
        Result result = solve(centralDisk("1"), "campbell", "to", "2000 rad/s", "modes", "4");
        assertEquals(List.of(), result.warnings());
        assertEquals(Set.of(0.0), Set.copyOf(result.table("branches").cells("log_dec")));
    }

    @Test
    void cancellingStopsIt() {
        IProgressMonitor cancelsAtOnce = new NullProgressMonitor() {
            @Override
            public void worked(int work) {
                setCanceled(true);
            }
        };
        assertThrows(
                OperationCanceledException.class,
                () -> Analyses.run(centralDisk("1"), new AnalysisRequest("", "campbell", Map.of()), cancelsAtOnce));
    }
}
