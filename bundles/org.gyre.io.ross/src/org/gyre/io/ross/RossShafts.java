package org.gyre.io.ross;

import static org.gyre.io.ross.Entry.quantity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gyre.model.rotor.ConeElement;
import org.gyre.model.rotor.Machine;
import org.gyre.model.rotor.Material;
import org.gyre.model.rotor.RotorFactory;
import org.gyre.model.rotor.Section;
import org.gyre.model.rotor.Shaft;
import org.gyre.model.rotor.Tube;
import org.gyre.model.units.Quantities;

/**
 * Makes shafts and materials from ROSS's shaft elements. Elements of one node are layers, and a gap starts a new shaft.
 */
final class RossShafts {
    private static final RotorFactory FACTORY = RotorFactory.eINSTANCE;

    private final Machine machine;
    private final Map<List<Object>, String> materials = new HashMap<>();
    private final Map<Integer, Shaft> shaftAt = new HashMap<>();
    /** Each node's distance from the start of its shaft. */
    private final Map<Integer, Double> offsets = new HashMap<>();

    RossShafts(Machine machine, List<Entry> elements) {
        this.machine = machine;
        TreeMap<Integer, List<Entry>> byNode = new TreeMap<>();
        elements.forEach(element -> byNode.computeIfAbsent(element.node("n"), node -> new ArrayList<>())
                .add(element));
        byNode.forEach(this::addSection);
    }

    boolean has(int node) {
        return shaftAt.containsKey(node);
    }

    private void addSection(int node, List<Entry> elements) {
        Shaft shaft = shaftAt.computeIfAbsent(node, first -> {
            Shaft added = FACTORY.createShaft();
            added.setName("Shaft " + (machine.getShafts().size() + 1));
            machine.getShafts().add(added);
            return added;
        });
        List<Entry> layers = elements.stream()
                .sorted(Comparator.comparingDouble(element -> element.number("idl")))
                .toList();
        Section section = FACTORY.createSection();
        double length = layers.getFirst().number("L");
        section.setStation(String.valueOf(node));
        section.setLength(quantity(length, "m"));
        for (Entry layer : layers) {
            if (Math.abs(layer.number("L") - length) > 1e-6 * Math.abs(length)) {
                throw layer.fault("L is " + quantity(layer.number("L"), "m") + ", but " + layers.getFirst()
                        + " joins the same nodes with " + quantity(length, "m") + "; make them equal");
            }
            if (layer == layers.getFirst()) {
                fill(section, layer);
            } else {
                section.getLayers().add(FACTORY.createLayer());
                fill(section.getLayers().getLast(), layer);
            }
        }
        setUnlessZero(
                layers.stream()
                        .mapToDouble(layer -> layer.optional("axial_force").orElse(0))
                        .sum(),
                "N",
                section::setAxialForce);
        setUnlessZero(
                layers.stream()
                        .mapToDouble(layer -> layer.optional("torque").orElse(0))
                        .sum(),
                "N*m",
                section::setTorque);
        shaft.getSections().add(section);
        shaft.setEndStation(String.valueOf(node + 1));
        shaftAt.put(node + 1, shaft);
        offsets.put(node + 1, offsets.getOrDefault(node, 0.0) + length);
    }

    private static void setUnlessZero(double value, String unit, Consumer<String> setter) {
        if (value != 0) {
            setter.accept(quantity(value, unit));
        }
    }

    private void fill(Tube tube, Entry element) {
        double inner = element.number("idl");
        double outer = element.number("odl");
        double rightInner = element.optional("idr").orElse(inner);
        double rightOuter = element.optional("odr").orElse(outer);
        tube.setOuterDiameter(quantity(outer, "m"));
        setUnlessZero(inner, "m", tube::setInnerDiameter);
        if (rightInner != inner || rightOuter != outer) {
            tube.setRightOuterDiameter(quantity(rightOuter, "m"));
            tube.setRightInnerDiameter(quantity(rightInner, "m"));
            // ROSS's own discretisation, so that its mesh gives its results.
            tube.setConeElement(ConeElement.CYLINDER);
        }
        Entry material = element.child("material");
        double youngs = material.number("E");
        double shear = material.has("G_s") || !material.has("Poisson")
                ? material.number("G_s")
                : youngs / (2 + 2 * material.number("Poisson"));
        tube.setMaterial(material(material.text("name", "material"), material.number("rho"), youngs, shear));
        Map.<String, Consumer<Boolean>>of(
                        "shear_effects",
                        tube::setShear,
                        "rotary_inertia",
                        tube::setRotaryInertia,
                        "gyroscopic",
                        tube::setGyroscopic)
                .forEach((name, setter) -> {
                    if (!element.flag(name)) {
                        setter.accept(false);
                    }
                });
        setUnlessZero(element.optional("alpha").orElse(0), "1/s", tube::setMassDamping);
        setUnlessZero(element.optional("beta").orElse(0), "s", tube::setStiffnessDamping);
        String method = element.text("shear_method_calc", "cowper");
        if ("hutchinson".equals(method) && outer + rightOuter > 0 && shear > 0) {
            tube.setShearFactor(
                    quantity(hutchinson((inner + rightInner) / (outer + rightOuter), youngs / (2 * shear) - 1), ""));
        } else if (!List.of("cowper", "hutchinson").contains(method)) {
            throw element.fault("shear_method_calc is \"" + method + "\"; use cowper or hutchinson");
        }
    }

    /** The shear factor that ROSS uses under this name, for a ratio of diameters m. It is stored as a plain number. */
    private static double hutchinson(double m, double poisson) {
        double wall = Math.pow(1 + m * m, 2);
        double square = poisson * poisson;
        return 6
                * wall
                * (1 + poisson)
                / (wall * (7 + 12 * poisson + 4 * square) + 4 * m * m * (5 + 6 * poisson + 2 * square));
    }

    /** ROSS repeats the material in every element, and may give unlike ones one name. */
    private String material(String name, double density, double youngs, double shear) {
        return materials.computeIfAbsent(List.of(name, density, youngs, shear), key -> {
            Material material = FACTORY.createMaterial();
            material.setName(RossConversion.unusedName(name, machine.getMaterials()));
            material.setDensity(quantity(density, "kg/m^3"));
            material.setYoungsModulus(quantity(youngs, "Pa"));
            material.setShearModulus(quantity(shear, "Pa"));
            machine.getMaterials().add(material);
            return material.getName();
        });
    }

    /**
     * The file holds no positions, so each further shaft is slid along z until its first link to a placed one lines up.
     */
    void align(List<int[]> links) {
        Map<Shaft, Double> starts = new HashMap<>(Map.of(machine.getShafts().getFirst(), 0.0));
        for (int round = 1; round < machine.getShafts().size(); round++) {
            for (int[] link : links) {
                place(link[0], link[1], starts);
                place(link[1], link[0], starts);
            }
        }
    }

    private void place(int known, int other, Map<Shaft, Double> starts) {
        if (has(known)
                && has(other)
                && starts.containsKey(shaftAt.get(known))
                && !starts.containsKey(shaftAt.get(other))) {
            Shaft shaft = Objects.requireNonNull(shaftAt.get(other));
            double start = starts.getOrDefault(shaftAt.get(known), 0.0)
                    + offsets.getOrDefault(known, 0.0)
                    - offsets.getOrDefault(other, 0.0);
            starts.put(shaft, start);
            shaft.setStart(Quantities.number(Math.abs(start) < 1e-12 ? 0 : start, 12) + " m");
        }
    }
}
