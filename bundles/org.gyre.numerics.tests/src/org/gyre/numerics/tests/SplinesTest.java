package org.gyre.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gyre.numerics.Splines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplinesTest {
    @ParameterizedTest
    @CsvSource({"2, 1", "3, 2", "4, 3", "7, 3"})
    void reproducesAPolynomialOnUnevenPoints(int points, int degree) {
        DoubleUnaryOperator polynomial = x -> 5 + Math.pow(x - 2, degree) - x;
        double[] x =
                IntStream.range(0, points).mapToDouble(i -> i + 0.3 * i * i).toArray();
        var spline = Splines.notAKnot(x, Arrays.stream(x).map(polynomial).toArray());
        for (double at = 0; at <= x[points - 1]; at += 0.1) {
            assertEquals(polynomial.applyAsDouble(at), spline.value(at), 1e-9);
        }
    }

    @Test
    void passesThroughRoughData() {
        double[] x = {0, 1, 1.5, 4, 9};
        double[] y = {3, -8, 20, 1, 2};
        assertArrayEquals(y, Arrays.stream(x).map(Splines.notAKnot(x, y)::value).toArray(), 1e-10);
    }
}
