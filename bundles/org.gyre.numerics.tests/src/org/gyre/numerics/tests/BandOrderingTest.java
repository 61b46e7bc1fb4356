package org.gyre.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gyre.numerics.BandOrdering;
import org.junit.jupiter.api.Test;

class BandOrderingTest {
    @Test
    void keepsAShuffledRingAndALoneVertexNarrow() {
        List<Integer> ring = new ArrayList<>(IntStream.range(0, 200).boxed().toList());
        Collections.shuffle(ring, new Random(1));
        List<int[]> edges = IntStream.range(0, 200)
                .mapToObj(i -> new int[] {ring.get(i), ring.get((i + 1) % 200)})
                .toList();
        List<Integer> order = Arrays.stream(BandOrdering.of(201, edges)).boxed().toList();
        assertEquals(201, Set.copyOf(order).size());
        assertEquals(
                2,
                edges.stream()
                        .mapToInt(edge -> Math.abs(order.indexOf(edge[0]) - order.indexOf(edge[1])))
                        .max()
                        .orElseThrow());
    }
}
