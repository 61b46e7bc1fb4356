package org.gyre.report.svg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gyre.core.Models;
import org.gyre.core.snapshot.Rotor;
import org.gyre.model.RotorFormat;
import org.gyre.model.units.UnitSystem;
import org.gyre.report.Xml;
import org.junit.jupiter.api.Test;

class RotorPictureTest {
    /** Sections 10 mm long, of 40 mm for mass and 30 mm for stiffness, with a bearing at station 7. */
    private static Xml draw(int sections) {
        String shaft = IntStream.range(0, sections)
                .mapToObj(i -> "<section station='station " + i + "' length='10 mm' outerDiameter='40 mm'"
                        + " stiffnessOuterDiameter='30 mm' material='Steel'/>")
                .collect(Collectors.joining());
        String model = """
                <gyre:machine xmlns:gyre="urn:gyre:rotor:1" name="Bar">
                  <material name="Steel" density="7800 kg/m^3" youngsModulus="200 GPa" poissonRatio="0.3"/>
                  <shaft name="Bar" endStation="end">%s</shaft>
                  <bearing name="Only" station="station 7"><coefficients kxx="1 MN/m"/></bearing>
                </gyre:machine>
                """.formatted(shaft);
        Rotor rotor = Models.snapshot(RotorFormat.read(model.getBytes(StandardCharsets.UTF_8)), List.of());
        return Xml.parse(RotorPicture.of(rotor, UnitSystem.MM));
    }

    private static void assertNamesStandApart(Xml svg) {
        List<Xml> names = svg.all("//g[@class='stations']/text[@transform]");
        double size = svg.one("//g[@class='stations']").number("font-size");
        for (int i = 1; i < names.size(); i++) {
            assertTrue(names.get(i).number("x") - names.get(i - 1).number("x") >= size);
        }
        assertTrue(names.getFirst().number("x") > 0 && names.getLast().number("x") < 800);
    }

    @Test
    void drawsMassAboveAndStiffnessBelowToTheScaleOfTheRuler() {
        Xml svg = draw(20);
        double origin = svg.one("//g[@class='ruler']/text[.='0']").number("x");
        double millimetre = (svg.one("//g[@class='ruler']/text[.='100']").number("x") - origin) / 100;
        double axis = svg.one("//polyline[@class='centre-line']").points()[1];
        double left = origin + 10 * millimetre;
        double right = origin + 20 * millimetre;
        List<Xml> halves = svg.all("//polygon[starts-with(title, 'section station 1 to')]");
        double top = axis - 20 * millimetre;
        double bottom = axis + 15 * millimetre;
        assertArrayEquals(
                new double[] {left, axis, left, top, right, top, right, axis},
                halves.getFirst().points(),
                0.02);
        assertArrayEquals(
                new double[] {left, axis, left, bottom, right, bottom, right, axis},
                halves.getLast().points(),
                0.02);
        assertEquals(List.of("Shaft", "Bearing"), svg.texts("//g[@class='legend']/text"));
    }

    @Test
    void namesEveryStationWhileThereIsRoom() {
        Xml svg = draw(74);
        assertEquals(75, svg.all("//g[@class='stations']/text").size());
        assertNamesStandApart(svg);
    }

    @Test
    void keepsTheNamesOfOccupiedStationsOnAFineMesh() {
        Xml svg = draw(400);
        assertTrue(svg.texts("//g[@class='stations']/text").contains("station 7"));
        assertNamesStandApart(svg);
    }
}
