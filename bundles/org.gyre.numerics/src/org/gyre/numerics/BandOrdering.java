package org.gyre.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Orders a graph's vertices so that neighbours stay close (Cuthill and McKee, 1969), which keeps a matrix banded. */
public final class BandOrdering {
    private BandOrdering() {}

    /** The vertices in their new order. Each edge is a pair of vertices. */
    public static int[] of(int vertices, List<int[]> edges) {
        List<Set<Integer>> neighbours = new ArrayList<>();
        for (int vertex = 0; vertex < vertices; vertex++) {
            neighbours.add(new TreeSet<>());
        }
        for (int[] edge : edges) {
            neighbours.get(edge[0]).add(edge[1]);
            neighbours.get(edge[1]).add(edge[0]);
        }
        Set<Integer> order = new LinkedHashSet<>();
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (!order.contains(vertex)) {
                // A sweep ends at the rim of its component, and a sweep from the rim has the narrowest fronts.
                int rim = sweep(vertex, neighbours).getLast();
                order.addAll(sweep(sweep(rim, neighbours).getLast(), neighbours));
            }
        }
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    private static List<Integer> sweep(int start, List<Set<Integer>> neighbours) {
        List<Integer> queue = new ArrayList<>(List.of(start));
        Set<Integer> seen = new HashSet<>(queue);
        for (int next = 0; next < queue.size(); next++) {
            List<Integer> front = new ArrayList<>(neighbours.get(queue.get(next)));
            front.sort(Comparator.comparingInt(vertex -> neighbours.get(vertex).size()));
            front.stream().filter(seen::add).forEach(queue::add);
        }
        return queue;
    }
}
