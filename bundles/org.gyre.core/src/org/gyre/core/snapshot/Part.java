package org.gyre.core.snapshot;

import java.util.List;
import java.util.Locale;

/**
 * Anything that adds matrices, at one node or between two.
 *
 * @param element the id of the element that makes them
 * @param data that element's parameter record
 */
public record Part(Kind kind, String name, String element, List<Node> nodes, Record data) {
    /** What the part is to an engineer. More kinds may come. */
    public enum Kind {
        SECTION,
        DISK,
        POINT_MASS,
        PEDESTAL,
        BEARING,
        SEAL,
        DAMPER,
        /** What holds a pedestal to the ground. */
        SUPPORT,
        /** A part from a plug-in. */
        PART;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public Part {
        nodes = List.copyOf(nodes);
    }

    /** Such as {@code bearing "Drive end"}. */
    @Override
    public String toString() {
        return kind.label() + " \"" + name + "\"";
    }
}
