package org.gyre.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.gyre.model.Attributes;
import org.gyre.model.ModelValidator;
import org.gyre.model.Problem;
import org.gyre.model.rotor.Machine;
import org.gyre.model.rotor.RotorPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelValidatorTest {
    @Test
    void acceptsTheSample() {
        assertEquals(List.of(), ModelValidator.validate(Sample.with("", "")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4.25 in | 0 in | Section at station \"1\": length \"0 in\" is not above zero; give a positive value.",
                "\"20 mm | \"70 mm | Section at station \"2\": innerDiameter \"70 mm\" is not"
                        + " below outerDiameter \"60 mm\"; make the bore",
                "innerDiameter | rightOuterDiameter=\"15 mm\" innerDiameter | innerDiameter \"20"
                        + " mm\" is not below rightOuterDiameter \"15 mm\"",
                "innerDiameter | stiffnessOuterDiameter=\"2 cm\" innerDiameter | is not"
                        + " below stiffnessOuterDiameter \"2 cm\"",
                "300 mm | 300 parsec | length in \"300 parsec\", the unit \"parsec\" is unknown; write it like",
                "5 kg | NaN | Disk \"wheel\": mass \"NaN\" is not a finite number",
                "5 kg | -5 kg | is negative",
                "mass=\"5 kg\" | '' | Disk \"wheel\": mass is missing",
                "mass= | material=\"steel\" mass= | a material as well as a mass",
                "left\" station=\"1\" | left\" station=\"9\" | Bearing \"left\": station \"9\" is no"
                        + " station of this model; add it, or use one of 1, 2, 3.",
                "left\" station=\"1\" | left\" station=\"1\" to=\"1\" | to \"1\" is its own station",
                "name=\"steel\" density=\"7850 kg/m^3\" | name=\"steel\" | Material \"steel\": density is missing",
                "50 mm\" material=\"steel | 50 mm\" material=\"iron | material \"iron\" is no material of this model",
                "\"0.3\" | \"0.7\" | poissonRatio \"0.7\" is impossible",
                "2000 rpm | 500 rpm | Coefficient row 2 of bearing \"left\": speed"
                        + " \"500 rpm\" is not above the row before",
                "speed=\"2000 rpm\" | '' | speed is missing",
                "</shaft> | </shaft><seal name=\"empty\" station=\"1\"/> | it needs either coefficients or a tool",
                "</part> | <parameter name=\"gap\" value=\"1 mm\"/></part> | the name \"gap\" is used twice",
                "</shaft> | </shaft><shaft name=\"other\" endStation=\"4\"/> | it has no section",
                "length=\"300 mm\" | length=\"300 mm\" elements=\"2.5\" | is not a whole number",
                "length=\"300 mm\" | length=\"300 mm\" elements=\"1e9\" | use at most 200000",
                "name=\"Prüfstand\" | units=\"cubits\" | is no system of units"
            })
    void namesThePartTheValueAndTheRemedyOnce(String original, String replacement, String expected) {
        List<Problem> problems = ModelValidator.validate(Sample.with(original, replacement));
        assertEquals(1, problems.size(), problems.toString());
        assertTrue(problems.getFirst().isError());
        assertTrue(problems.getFirst().message().contains(expected), problems.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "210 GPa | 210 MPa | youngsModulus \"210 MPa\" is that of no shaft material",
                "kg/m^3 | kg/mm^3 | density \"7850 kg/mm^3\" is that of no shaft material",
                "kxx=\"1 MN/m\" | kxx=\"1 MN/m\" cxx=\"1 N*s/m\" | only some rows give cxx",
                "<bearing name=\"left\" | <pedestal name=\"p\" mass=\"1 kg\"/><bearing name=\"left\" to=\"p\""
                        + " | Pedestal \"p\": nothing holds it to the ground"
            })
    void warnsOfALikelySlip(String original, String replacement, String expected) {
        List<Problem> problems = ModelValidator.validate(Sample.with(original, replacement));
        assertEquals(List.of(false), problems.stream().map(Problem::isError).toList());
        assertTrue(problems.getFirst().message().contains(expected), problems.toString());
    }

    @Test
    void acceptsPedestalsThatStandOnEachOther() {
        Machine machine = Sample.with("</shaft>", """
                </shaft><pedestal name="top" mass="1 kg"/><pedestal name="base" mass="1 kg"/>
                <bearing name="between" station="base" to="top"><coefficients kxx="1 MN/m"/></bearing>
                <bearing name="floor" station="base"><coefficients kxx="1 MN/m"/></bearing>
                """);
        assertEquals(List.of(), ModelValidator.validate(machine));
    }

    @Test
    void refusesTwoStationsOfOneName() {
        Machine machine = Sample.with("</shaft>", "</shaft><pedestal name=\"1\" mass=\"1 kg\"/>");
        assertEquals(
                "[Pedestal \"1\": the station \"1\" exists already; rename one.]",
                ModelValidator.validate(machine).toString());
    }

    @Test
    void warnsOfAnImpossibleDiskAndPointsAtTheField() {
        Machine machine = Sample.with("0.04 kg", "0.4 kg");
        Problem problem = ModelValidator.validate(machine).getFirst();
        assertFalse(problem.isError());
        assertSame(machine.getDisks().getFirst(), problem.part());
        assertEquals(Optional.of(RotorPackage.Literals.DISK__POLAR_INERTIA), problem.field());
    }

    @Test
    void knowsTheDimensionOfEveryQuantityInTheMetamodel() {
        List<String> unknown = RotorPackage.eINSTANCE.getEClassifiers().stream()
                .flatMap(type -> type instanceof EClass owner ? owner.getEAttributes().stream() : Stream.empty())
                .filter(attribute -> attribute.getEType().getEPackage() == RotorPackage.eINSTANCE
                        && !(attribute.getEType() instanceof EEnum))
                .filter(attribute -> Attributes.dimension(attribute).isEmpty())
                .map(attribute -> attribute.getEType().getName())
                .distinct()
                .sorted()
                .toList();
        assertEquals(List.of("MaterialName", "StationName"), unknown);
    }
}
