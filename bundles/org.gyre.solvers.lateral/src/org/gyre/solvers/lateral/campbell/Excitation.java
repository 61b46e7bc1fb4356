package org.gyre.solvers.lateral.campbell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gyre.core.snapshot.Rotor;
import org.gyre.core.snapshot.ShaftLine;
import org.gyre.solvers.lateral.Mode;

/** A line of the Campbell diagram: an order of one shaft's spin. */
record Excitation(double order, ShaftLine shaft) {
    /** One for each order and each different speed ratio but zero. */
    static List<Excitation> of(Rotor rotor, List<Double> orders) {
        Set<Double> ratios = new HashSet<>();
        List<Excitation> lines = new ArrayList<>();
        for (ShaftLine shaft : rotor.shafts()) {
            if (shaft.speedRatio() != 0 && ratios.add(shaft.speedRatio())) {
                orders.stream().distinct().forEach(order -> lines.add(new Excitation(order, shaft)));
            }
        }
        return lines;
    }

    double frequency(double speed) {
        return order * Math.abs(shaft.speedRatio()) * speed;
    }

    /** How far a mode's damped frequency lies above the line. */
    double gap(Mode mode, double speed) {
        return mode.frequency() - frequency(speed);
    }
}
