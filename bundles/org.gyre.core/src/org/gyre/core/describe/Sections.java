package org.gyre.core.describe;

import java.util.ArrayList;
import java.util.List;
import org.gyre.core.snapshot.ShaftLine;

/** Regroups a shaft's finite elements into the sections they were cut from. */
final class Sections {
    private Sections() {}

    static List<List<ShaftLine.Segment>> of(ShaftLine shaft) {
        List<List<ShaftLine.Segment>> sections = new ArrayList<>();
        for (ShaftLine.Segment segment : shaft.segments()) {
            if (segment.left().isStation()) {
                sections.add(new ArrayList<>());
            }
            sections.getLast().add(segment);
        }
        return sections;
    }
}
