package org.gyre.io.ross.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gyre.core.Analyses;
import org.gyre.core.Models;
import org.gyre.core.result.Result;
import org.gyre.core.snapshot.AnalysisRequest;
import org.gyre.model.InputException;
import org.gyre.model.RotorFormat;
import org.gyre.model.rotor.CoefficientRow;
import org.gyre.model.rotor.ConeElement;
import org.gyre.model.rotor.Damper;
import org.gyre.model.rotor.Machine;
import org.gyre.model.rotor.Pedestal;
import org.gyre.model.rotor.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RossImportTest {
    private static final String ROTOR = """
            ross_version = "2.3.0"
            [parameters]
            min_w = 104.71975511965977
            max_w = 500.5
            ["DiskElement_Wheel_one"]
            n = 1
            m = 20
            Id = 0.1
            Ip = 0.2
            """
            + element("A", 0, 0, 0.05, "") + element("sleeve", 1, 0.05, 0.07, "") + element("B", 1, 0, 0.05, "")
            + """
            ["BearingElement_left"]
            n = 0
            kxx = [ 1e7,]
            cxx = [ 100,]
            ["BearingElement_right"]
            n = 2
            frequency = [ 100, 200.0, 300,]
            kxx = [ 1e7, 2e7, 3e7,]
            kyy = [ 0, 1e7, 2e7,]
            cxx = 50
            """;

    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    private static String element(String tag, int node, double inner, double outer, String more) {
        return """
                ["ShaftElement_%s"]
                n = %d
                L = 0.4
                idl = %s
                odl = %s
                material = { name = "steel", rho = 7800, E = 2e11, G_s = 8e10 }
                %s
                """.formatted(tag, node, inner, outer, more);
    }

    private Machine read(String name, String text) throws IOException {
        return Models.read(Files.writeString(folder.resolve(name), text), warnings::add);
    }

    private static Result run(Machine machine, String solver, Map<String, String> settings) {
        return Analyses.run(
                        Models.snapshot(machine, List.of()),
                        new AnalysisRequest(solver, solver, settings),
                        new NullProgressMonitor())
                .result();
    }

    @Test
    void carriesOverLayersTablesAndSpeeds() throws IOException {
        Machine machine = read("pump.toml", ROTOR);
        assertEquals(List.of(), warnings);
        assertEquals(
                List.of("pump", "1000 rpm", "500.5 rad/s"),
                List.of(machine.getName(), machine.getMinSpeed(), machine.getMaxSpeed()));
        assertEquals("Wheel_one", machine.getDisks().getFirst().getName());
        assertEquals(
                "0.07 m",
                machine.getShafts()
                        .getFirst()
                        .getSections()
                        .get(1)
                        .getLayers()
                        .getFirst()
                        .getOuterDiameter());
        CoefficientRow first = machine.getBearings().get(1).getCoefficients().getFirst();
        assertEquals(List.of("1e7 N/m", "0 N/m", "50 N*s/m"), List.of(first.getKxx(), first.getKyy(), first.getCxx()));
        double mass = 20 + 7800 * Math.PI / 4 * 0.4 * (0.05 * 0.05 + 0.07 * 0.07);
        assertEquals(mass, run(machine, "summary", Map.of()).table("totals").numbers("mass")[0], 1e-10);
        assertTrue(EcoreUtil.equals(machine, RotorFormat.read(RotorFormat.write(machine))));
    }

    @Test
    void readsJsonWithNullsAndANote() throws IOException {
        Machine machine = read("rotor.JSON", """
                {"_note": "x", "ross_version": "2.1.0", "parameters": {"min_w": null},
                 "ShaftElement6DoF_a": {"n": 0, "L": 1, "idl": 0, "odl": 0.1, "idr": 0, "odr": 0.08,
                   "tag": null, "gyroscopic": false,
                   "axial_force": 5, "alpha": 2, "shear_method_calc": "hutchinson",
                   "material": {"name": "s", "rho": 1, "E": 2.6e9, "G_s": 1e9}},
                 "SealElement_s": {"n": 1, "n_link": null, "frequency": null, "kxx": [3], "cxx": [4], "mxx": [5]}}
                """);
        Section section = machine.getShafts().getFirst().getSections().getFirst();
        assertEquals(
                List.of("0.08 m", "5 N", "2 1/s", false, ConeElement.CYLINDER),
                List.of(
                        section.getRightOuterDiameter(),
                        section.getAxialForce(),
                        section.getMassDamping(),
                        section.getGyroscopic(),
                        section.getConeElement()));
        assertEquals(7.8 / 10.96, Double.parseDouble(section.getShearFactor()), 1e-12);
        assertEquals(
                "5 kg",
                machine.getSeals().getFirst().getCoefficients().getFirst().getMxx());
        assertEquals(List.of(), warnings);
    }

    @Test
    void makesPedestalsAndLinesUpASecondShaft() throws IOException {
        Machine machine = read("rotor.toml", ROTOR + element("outer", 3, 0.1, 0.12, "") + """
                ["BearingElement_between"]
                n = 2
                n_link = 4
                kxx = [1e7]
                ["BearingElement_upper"]
                n = 3
                n_link = 5
                kxx = [1e7]
                ["BearingElement_lower"]
                n = 5
                kxx = [1e8]
                ["PointMass_housing"]
                n = 5
                mx = 9
                my = 7
                """);
        assertEquals("0.4 m", machine.getShafts().get(1).getStart());
        Pedestal pedestal = machine.getPedestals().getFirst();
        assertEquals(
                List.of("5", "9 kg", "7 kg"), List.of(pedestal.getName(), pedestal.getMass(), pedestal.getMassY()));
        assertEquals(List.of(), Models.validate(machine));
        assertTrue(warnings.getFirst().contains("all spin at the reference speed"));
    }

    @Test
    void aSqueezeFilmIsADamper() throws IOException {
        Machine machine = read("rotor.toml", ROTOR + "[SqueezeFilmDamper_film]\nn = 1\nkxx = [1]\ncxx = [2]\n");
        assertEquals(
                List.of("film"),
                machine.getDampers().stream().map(Damper::getName).toList());
    }

    @Test
    void namesWhatItLeavesBehind() throws IOException {
        Machine machine = read("rotor.toml", ROTOR + "[LabyrinthSeal_eye]\nn = 1\nkxx = [1]\ncxx = [2]\nn_teeth = 9\n");
        assertEquals(1, machine.getSeals().size());
        assertEquals(
                List.of("\"LabyrinthSeal_eye\" is carried over as its saved"
                        + " coefficients against speed, without n_teeth."),
                warnings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DiskElement_Wheel | CouplingElement_Wheel | cannot carry over \"CouplingElement_Wheel_one\"",
                "m = 20 | m = nan | \"DiskElement_Wheel_one\": m is NaN; give a finite number",
                "m = 20 | m = \"20 kg\" | m is \"20 kg\"",
                "Ip = 0.2 | '' | Ip is missing",
                "m = 20 | m = = | line 7: the TOML is broken",
                "n = 2 | n = 2.5 | a node is a whole number",
                "2e7, 3e7, | 2e7, | kxx has 2 values, but frequency has 3",
                "ShaftElement | Shaft | this is no ROSS rotor",
                "L = 0.4 | L = 0 | length \"0 m\" is not above zero",
                "odl = 0.07 | odl = 0.04 | innerDiameter \"0.05 m\" is not below outerDiameter \"0.04 m\"",
                "cxx = 50 | n_link = 77 | Bearing \"right\": to \"77\" is no station"
            })
    void refusesWhatWouldGiveAWrongModel(String original, String replacement, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.toml"), ROTOR.replace(original, replacement));
        String message =
                assertThrows(InputException.class, () -> Models.open(file)).getMessage();
        assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
    }
}
