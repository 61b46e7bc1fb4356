package org.gyre.core.snapshot;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A shaft's finite elements from left to right. */
public record ShaftLine(String name, double speedRatio, List<Segment> segments) {
    /** One element's length of shaft: the core first, then its layers, each a part with {@link Beam} data. */
    public record Segment(Node left, Node right, List<Part> layers) {
        public Segment {
            layers = List.copyOf(layers);
        }

        public List<Beam> beams() {
            return layers.stream().map(layer -> (Beam) layer.data()).toList();
        }

        /** A property of the layers that have stiffness, summed. */
        public double sumOverStiffLayers(ToDoubleFunction<Beam> property) {
            return beams().stream()
                    .filter(beam -> beam.effects().stiffness())
                    .mapToDouble(property)
                    .sum();
        }

        public double length() {
            return ((Beam) layers.getFirst().data()).length();
        }
    }

    public ShaftLine {
        segments = List.copyOf(segments);
    }

    /** From left to right. */
    public List<Node> nodes() {
        return Stream.concat(
                        Stream.of(segments.getFirst().left()), segments.stream().map(Segment::right))
                .toList();
    }

    public double length() {
        return segments.getLast().right().z() - segments.getFirst().left().z();
    }
}
