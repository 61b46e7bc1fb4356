package org.gyre.solvers.tests;

import static org.gyre.solvers.tests.Rotors.assertClose;
import static org.gyre.solvers.tests.Rotors.assertWarns;
import static org.gyre.solvers.tests.Rotors.bearing;
import static org.gyre.solvers.tests.Rotors.endBearings;
import static org.gyre.solvers.tests.Rotors.shaft;
import static org.gyre.solvers.tests.Rotors.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.gyre.core.Analyses;
import org.gyre.core.CalculationException;
import org.gyre.core.result.Result;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.Rotor;
import org.gyre.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StaticAndTorsionTest {
    private static final String LIGHT = shaft("a", "shear='false'", "material='massless'");

    @Test
    void aSealCarriesLoadOnlyBetweenFlexibleBearingsAndItsFluidWeighsNothing() {
        double stiffness = 48 * Rotors.RIGIDITY;
        Rotor rotor = Rotors.of(
                LIGHT,
                endBearings("a", "kxx='1e20 N/m'"),
                "<load name='push' station='a2' fy='-1000 N'/>",
                "<seal name='s' station='a2'><coefficients kxx='" + stiffness + " N/m' mxx='50 kg'/></seal>");
        assertClose(
                new double[] {250, 250, 500},
                solve(rotor, "static").table("reactions").numbers("fy"),
                1e-7);
        assertClose(
                new double[] {500, 500},
                solve(rotor, "static", "rigid-bearings", "true")
                        .table("reactions")
                        .numbers("fy"),
                1e-7);
    }

    @Test
    void aThrustBearingIsNoRigidSupport() {
        Rotor rotor = Rotors.of(
                LIGHT,
                endBearings("a", "kxx='1e7 N/m'"),
                bearing("a2", "kzz='1e8 N/m'"),
                "<load name='push' station='a2' fy='-1000 N' fz='30 N'/>");
        Table reactions = solve(rotor, "static", "rigid-bearings", "true").table("reactions");
        assertClose(new double[] {500, 500, 0}, reactions.numbers("fy"), 1e-7);
        assertClose(new double[] {0, 0, -30}, reactions.numbers("fz"), 1e-7);
    }

    @Test
    void anAxialLoadWarnsUnlessTheSectionsCarryIt() {
        String rest = bearing("a1", "kxx='1e7 N/m' kzz='1e8 N/m'") + bearing("a3", "kxx='1e7 N/m'")
                + "<load name='push' station='a3' fz='-100 kN'/>";
        assertWarns(solve(Rotors.of(LIGHT, rest), "static"), "An axial load does not bend the shaft");
        Rotor carried = Rotors.of(shaft("a", "", "material='steel' axialForce='-100 kN'"), rest);
        assertEquals(List.of(), solve(carried, "static").warnings());
    }

    @ParameterizedTest
    @CsvSource({"fz='1 N', Give a bearing kzz.", "mz='1 N*m', Give a bearing ktt."})
    void aLoadThatNothingResistsIsNamed(String load, String remedy) {
        Rotor rotor = Rotors.of(LIGHT, endBearings("a", "kxx='1e7 N/m'"), "<load name='l' station='a2' " + load + "/>");
        String message = assertThrows(CalculationException.class, () -> solve(rotor, "static"))
                .getMessage();
        assertTrue(message.endsWith(remedy), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kxx='1e7 N/m' kyy='0 N/m'", "kxx='-1e4 N/m'"})
    void pinningABearingThatHoldsNothingWarns(String coefficients) {
        Rotor rotor = Rotors.of(LIGHT, endBearings("a", "kxx='1e7 N/m'"), bearing("a2", coefficients));
        Result result = solve(rotor, "static", "rigid-bearings", "true");
        assertWarns(result, "The bearing \"a2\" is pinned in x and y");
        assertEquals(1, result.warnings().size());
    }

    @Test
    void aHorizontalLoadBendsItsOwnPlane() {
        Result result = solve(
                Rotors.of(LIGHT, endBearings("a", "kxx='1e6 N/m'"), "<load name='push' station='a2' fx='-1000 N'/>"),
                "static");
        assertClose(new double[] {0, 250, 250, 0}, result.table("shaft_loads").numbers("moment_xz"), 1e-7);
        assertClose(
                new double[] {500, 500, -500, -500}, result.table("shaft_loads").numbers("shear_x"), 1e-7);
        assertEquals(
                -1000 / (48 * Rotors.RIGIDITY) - 5e-4,
                result.table("deflections").numbers("ux")[1],
                1e-10);
    }

    @Test
    void anIntershaftBearingHandsItsLoadDown() {
        Rotor rotor = Rotors.of(
                LIGHT,
                shaft("b", "start='-0.5 m'", "material='massless'"),
                endBearings("a", "kxx='1e7 N/m'"),
                bearing("b1", "kxx='1e7 N/m'"),
                "<bearing name='between' station='b3' to='a2'><coefficients kxx='1e7"
                        + " N/m'/></bearing><load name='push' station='b2' fy='-800 N'/>");
        assertClose(
                new double[] {200, 200, 400, 400},
                solve(rotor, "static", "rigid-bearings", "true")
                        .table("reactions")
                        .numbers("fy"),
                1e-6);
    }

    @Test
    void translationTiltCouplingHasItsSign() {
        Rotor rotor = Rotors.of(
                LIGHT,
                bearing("a1", "kxx='1e6 N/m' kaa='1e6 N*m/rad' kbx='2e5 N'"),
                "<load name='push' station='a1' fx='100 N'/>");
        assertEquals(
                -2e5 * 1e-4 / 1e6, solve(rotor, "static").table("deflections").numbers("ry")[0], 1e-10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a2", "a1"})
    void aRotorThatCannotStandIsRefused(String station) {
        Rotor rotor = Rotors.of(
                shaft("a", "", "material='steel'"), station.isEmpty() ? "" : bearing(station, "kxx='1e7 N/m'"));
        assertTrue(assertThrows(CalculationException.class, () -> solve(rotor, "static"))
                .getMessage()
                .contains("free to move"));
    }

    @Test
    void aTwistSpringJoinsTwoShafts() {
        String disk = "<disk name='%s' station='%s' mass='1 kg' polarInertia='2 kg*m^2' diametralInertia='1 kg*m^2'/>";
        Rotor rotor = Rotors.of(
                LIGHT,
                shaft("b", "start='1 m'", "material='massless'"),
                disk.formatted("1", "a3"),
                disk.formatted("2", "b1"),
                "<bearing name='coupling' station='a3' to='b1'><coefficients ktt='1e4 N*m/rad'/></bearing>");
        Result result = solve(rotor, "torsion", "modes", "2");
        assertClose(new double[] {100}, result.table("modes").numbers("frequency"), 1e-8);
        assertWarns(result, "only 1 torsional");
    }

    @Test
    void aCoarseTorsionalMeshWarnsOnlyWhenItIsOverOnePercentOff() {
        double exact = Math.PI * Math.sqrt(210e9 / 2.6 / 7850);
        for (int elements : new int[] {1, 2, 4, 8}) {
            Result result = solve(
                    Rotors.of(shaft("a", "", "material='steel' elements='" + elements + "'")), "torsion", "modes", "1");
            assertEquals(
                    result.table("modes").numbers("frequency")[0] > 1.01 * exact,
                    !result.warnings().isEmpty(),
                    elements + " elements");
        }
    }

    @Test
    void aShaftWithoutPolarInertiaIsNamedAndLeftOutOfTheStandardSet() {
        assertTrue(Analyses.plan(Rotors.of(LIGHT)).stream().noneMatch(request -> "torsion".equals(request.solver())));
        assertTrue(assertThrows(InputException.class, () -> solve(Rotors.of(LIGHT), "torsion"))
                .getMessage()
                .contains("Shaft \"a\""));
    }
}
