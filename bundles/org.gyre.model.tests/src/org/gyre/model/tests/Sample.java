package org.gyre.model.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import org.gyre.model.RotorFormat;
import org.gyre.model.rotor.Machine;

/** A valid model that tests change one piece of. */
final class Sample {
    static final String XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <gyre:machine xmlns:gyre="urn:gyre:rotor:1" name="Prüfstand">
              <material name="steel" density="7850 kg/m^3" youngsModulus="210 GPa" poissonRatio="0.3"/>
              <shaft name="main" endStation="3">
                <section station="1" length="4.25 in" outerDiameter="50 mm" material="steel"/>
                <section station="2" length="300 mm" outerDiameter="60 mm" innerDiameter="20 mm" material="steel"/>
              </shaft>
              <disk name="wheel" station="2" mass="5 kg" polarInertia="0.04 kg*m^2" diametralInertia="0.03 kg*m^2"/>
              <bearing name="left" station="1">
                <coefficients speed="1000 rpm" kxx="1 MN/m"/>
                <coefficients speed="2000 rpm" kxx="2 MN/m"/>
              </bearing>
              <part name="foreign" station="3" element="from-elsewhere">
                <parameter name="gap" value="0.1 mm"/>
              </part>
            </gyre:machine>
            """;

    private Sample() {}

    static Machine with(String original, String replacement) {
        assertTrue(XML.contains(original), original);
        return RotorFormat.read(XML.replace(original, replacement).getBytes(StandardCharsets.UTF_8));
    }
}
