package org.gyre.core.snapshot;

import java.util.Optional;

/**
 * A displacement probe.
 *
 * @param angle its direction, from +x towards +y
 * @param mount what it measures against; the ground if empty
 */
public record Sensor(String name, Node node, double angle, Optional<Node> mount) {}
