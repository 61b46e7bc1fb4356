package org.gyre.io.ross;

import static org.gyre.io.ross.Entry.quantity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.gyre.model.InputException;
import org.gyre.model.rotor.CoefficientRow;
import org.gyre.model.rotor.Disk;
import org.gyre.model.rotor.Extrapolation;
import org.gyre.model.rotor.Link;
import org.gyre.model.rotor.LumpedMass;
import org.gyre.model.rotor.Machine;
import org.gyre.model.rotor.Named;
import org.gyre.model.rotor.Pedestal;
import org.gyre.model.rotor.Placed;
import org.gyre.model.rotor.RotorFactory;
import org.gyre.model.rotor.RotorPackage;

/** Sorts a ROSS file's elements by class and builds the model. A class that Gyre cannot represent stops the import. */
final class RossConversion {
    private static final RotorFactory FACTORY = RotorFactory.eINSTANCE;
    private static final List<String> TERMS = Stream.of("k", "c", "m")
            .flatMap(matrix -> Stream.of("xx", "xy", "yx", "yy", "zz").map(matrix::concat))
            .toList();

    private final Machine machine = FACTORY.createMachine();
    private final List<Entry> entries;
    private final Consumer<String> warnings;
    private final Map<Integer, Pedestal> pedestals = new HashMap<>();

    private enum Role {
        SHAFT,
        DISK,
        MASS,
        BEARING,
        SEAL,
        DAMPER,
        UNKNOWN
    }

    RossConversion(List<Entry> entries, Consumer<String> warnings) {
        this.entries = entries;
        this.warnings = warnings;
    }

    /**
     * Computed bearings and seals are saved with their coefficients, so any class that has them can be carried over.
     */
    private static Role role(Entry entry) {
        String type = entry.type().replaceFirst("6DoF$", "");
        return switch (type) {
            case "ShaftElement" -> Role.SHAFT;
            case "DiskElement", "GearElement", "GearElementTVMS" -> entry.has("m") ? Role.DISK : Role.UNKNOWN;
            case "PointMass" -> Role.MASS;
            case "BearingElement" -> Role.BEARING;
            case "SealElement" -> Role.SEAL;
            default -> {
                if (!entry.has("kxx") || !entry.has("cxx")) {
                    yield Role.UNKNOWN;
                }
                yield type.contains("Seal") ? Role.SEAL : type.contains("Damper") ? Role.DAMPER : Role.BEARING;
            }
        };
    }

    private List<Entry> withRole(Role... roles) {
        return entries.stream()
                .filter(entry -> List.of(roles).contains(role(entry)))
                .toList();
    }

    private List<Entry> byNode(Role... roles) {
        return withRole(roles).stream()
                .sorted(Comparator.comparingInt(entry -> entry.node("n")))
                .toList();
    }

    Machine machine() {
        List<Entry> unknown = withRole(Role.UNKNOWN);
        if (!unknown.isEmpty()) {
            throw new InputException("Gyre cannot carry over "
                    + unknown.stream().map(Entry::toString).collect(Collectors.joining(", "))
                    + ", and results without that would be wrong. Replace it in ROSS by shaft,"
                    + " disk, point mass, bearing or seal elements.");
        }
        RossShafts shafts = new RossShafts(machine, withRole(Role.SHAFT));
        byNode(Role.DISK).forEach(this::addDisk);
        List<Entry> links = byNode(Role.BEARING, Role.SEAL, Role.DAMPER);
        byNode(Role.MASS).forEach(entry -> addMass(entry, shafts.has(entry.node("n"))));
        links.forEach(this::addLink);
        List<int[]> joints = links.stream()
                .filter(entry -> entry.has("n_link"))
                .map(entry -> new int[] {entry.node("n"), entry.node("n_link")})
                .toList();
        shafts.align(joints);
        if (machine.getShafts().size() > 1) {
            warnings.accept(
                    "The file has " + machine.getShafts().size() + " shafts and no speed ratio, so all spin at the"
                            + " reference speed; to change that, import it and set speedRatio.");
        }
        entries.forEach(this::reportUnread);
        return machine;
    }

    private void reportUnread(Entry entry) {
        List<String> unread = entry.unread();
        if (!unread.isEmpty()) {
            String kept = switch (role(entry)) {
                case BEARING, SEAL, DAMPER -> " is carried over as its saved coefficients against speed, without ";
                case DISK -> " is carried over as a rigid disk, without ";
                default -> " is carried over without ";
            };
            warnings.accept(entry + kept + String.join(", ", unread) + ".");
        }
    }

    static String unusedName(String wanted, List<? extends Named> others) {
        Set<String> taken = others.stream().map(Named::getName).collect(Collectors.toSet());
        String name = wanted;
        for (int copy = 2; taken.contains(name); copy++) {
            name = wanted + " (" + copy + ")";
        }
        return name;
    }

    private static <T extends Placed> T place(T part, Entry entry, List<T> siblings) {
        part.setName(unusedName(entry.tag(), siblings));
        part.setStation(String.valueOf(entry.node("n")));
        siblings.add(part);
        return part;
    }

    private void addDisk(Entry entry) {
        Disk disk = place(FACTORY.createDisk(), entry, machine.getDisks());
        disk.setMass(quantity(entry.number("m"), "kg"));
        disk.setPolarInertia(quantity(entry.number("Ip"), "kg*m^2"));
        disk.setDiametralInertia(quantity(entry.number("Id"), "kg*m^2"));
    }

    /** A point mass off the shafts is a pedestal, named by its node. A second one there sits on the first. */
    private void addMass(Entry entry, boolean onShaft) {
        int node = entry.node("n");
        LumpedMass part;
        if (onShaft || pedestals.containsKey(node)) {
            part = place(FACTORY.createPointMass(), entry, machine.getPointMasses());
        } else {
            Pedestal pedestal = FACTORY.createPedestal();
            pedestal.setName(String.valueOf(node));
            machine.getPedestals().add(pedestal);
            pedestals.put(node, pedestal);
            part = pedestal;
        }
        OptionalDouble common = entry.optional("m");
        double alongX = common.isPresent() ? entry.optional("mx").orElse(common.getAsDouble()) : entry.number("mx");
        double alongY = entry.optional("my").orElse(common.orElse(alongX));
        double alongZ = entry.optional("mz").orElse(common.orElse(alongX));
        part.setMass(quantity(alongX, "kg"));
        part.setMassY(alongY == alongX ? null : quantity(alongY, "kg"));
        part.setMassZ(alongZ == alongX ? null : quantity(alongZ, "kg"));
    }

    private void addLink(Entry entry) {
        Link link = switch (role(entry)) {
            case SEAL -> place(FACTORY.createSeal(), entry, machine.getSeals());
            case DAMPER -> place(FACTORY.createDamper(), entry, machine.getDampers());
            default -> place(FACTORY.createBearing(), entry, machine.getBearings());
        };
        if (entry.has("n_link")) {
            link.setTo(String.valueOf(entry.node("n_link")));
        }
        if (entry.numbers("kxx").length == 0) {
            throw entry.fault("kxx is missing; give it a value");
        }
        double[] speeds = entry.numbers("frequency");
        for (int i = 0; i < Math.max(1, speeds.length); i++) {
            CoefficientRow row = FACTORY.createCoefficientRow();
            row.setSpeed(speeds.length > 1 ? Entry.speed(speeds[i]) : null);
            link.getCoefficients().add(row);
        }
        if (speeds.length > 1) {
            link.setExtrapolation(Extrapolation.POLYNOMIAL);
        }
        TERMS.forEach(term -> copyTerm(entry, term, link.getCoefficients()));
    }

    /**
     * A term that is zero throughout is left out, but for a yy term, which would otherwise be read as equal to its xx
     * term.
     */
    private static void copyTerm(Entry entry, String term, List<CoefficientRow> rows) {
        double[] values = entry.numbers(term);
        if (values.length > 1 && values.length != rows.size()) {
            throw entry.fault(term + " has " + values.length + " values, but frequency has "
                    + entry.numbers("frequency").length + "; make them match");
        }
        EAttribute attribute = (EAttribute) RotorPackage.Literals.COEFFICIENT_ROW.getEStructuralFeature(term);
        String unit = Map.of('k', "N/m", 'c', "N*s/m").getOrDefault(term.charAt(0), "kg");
        CoefficientRow first = rows.getFirst();
        boolean needed = Arrays.stream(values).anyMatch(value -> value != 0)
                || term.endsWith("yy") && first.eIsSet(first.eClass().getEStructuralFeature(term.replace('y', 'x')));
        for (int i = 0; needed && i < rows.size() && values.length > 0; i++) {
            rows.get(i).eSet(attribute, quantity(values[Math.min(i, values.length - 1)], unit));
        }
    }
}
