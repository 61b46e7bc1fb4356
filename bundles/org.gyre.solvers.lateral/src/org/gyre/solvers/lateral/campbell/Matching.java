package org.gyre.solvers.lateral.campbell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gyre.solvers.lateral.LateralSystem;
import org.gyre.solvers.lateral.LateralSystem.Modes;
import org.gyre.solvers.lateral.Mode;

/** Pairs the modes at one speed with those at a nearby one, by shape first and by eigenvalue second. */
final class Matching {
    /** Lets modes of nearly one eigenvalue pair up even while their shapes change fast. */
    private static final double SHAPE_FLOOR = 0.05;

    private static final double MIN_SCORE = 0.04;

    private final int[] partners;

    private record Candidate(int from, int to, double score) {}

    Matching(LateralSystem system, Modes from, Modes to) {
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < from.list().size(); i++) {
            for (int j = 0; j < to.list().size(); j++) {
                Mode first = from.list().get(i);
                Mode second = to.list().get(j);
                double distance = 2 * distance(first, second) / (first.modulus() + second.modulus());
                double score = (SHAPE_FLOOR + system.likeness(first, second)) / (1 + Math.pow(distance / 0.3, 2));
                if (score >= MIN_SCORE) {
                    candidates.add(new Candidate(i, j, score));
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::score).reversed());
        partners = new int[from.list().size()];
        Arrays.fill(partners, -1);
        Set<Integer> taken = new HashSet<>();
        for (Candidate candidate : candidates) {
            if (partners[candidate.from()] < 0 && taken.add(candidate.to())) {
                partners[candidate.from()] = candidate.to();
            }
        }
    }

    static double distance(Mode first, Mode second) {
        return first.pair().value().subtract(second.pair().value()).abs();
    }

    /** The place of a mode's partner; −1 if the mode has left the search or stopped oscillating. */
    int partner(int mode) {
        return partners[mode];
    }

    boolean reaches(int mode) {
        return Arrays.stream(partners).anyMatch(partner -> partner == mode);
    }
}
