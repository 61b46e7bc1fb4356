package org.gyre.ui.tests;

import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.gyre.core.CalculationException;
import org.gyre.core.parameters.Parameter;
import org.gyre.core.result.Axis;
import org.gyre.core.result.Plot;
import org.gyre.core.result.Result;
import org.gyre.core.result.Series;
import org.gyre.core.result.Table;
import org.gyre.core.solver.Solver;
import org.gyre.core.solver.SolverContext;
import org.gyre.model.units.Dimension;

/** A third party's solver, which does what its settings say. */
public final class ScriptedSolver implements Solver<ScriptedSolver.Settings> {
    /** Gains a permit whenever an endless run stops. */
    static final Semaphore STOPPED = new Semaphore(0);

    static final int ROWS = 100_000;

    /** What to do. */
    public enum Act {
        ANSWER,
        FAIL,
        NEVER_END,
        BREAK_VIEW
    }

    /** One parameter for each kind of field. */
    public record Settings(
            @Parameter(label = "Act", defaultValue = "answer", help = "What to do.")
            Act act,

            @Parameter(
                    label = "Gap",
                    dimension = Dimension.LENGTH,
                    defaultValue = "1 mm",
                    positive = true,
                    help = "Any length.")
            double gap,

            @Parameter(label = "Reject", help = "Whether to fail the acceptance check.")
            boolean reject) {}

    @Override
    public Class<Settings> parameters() {
        return Settings.class;
    }

    @Override
    public Result solve(Settings settings, SolverContext context) {
        if (settings.act() == Act.FAIL) {
            throw new CalculationException("The script says so; choose another act.");
        }
        if (settings.act() == Act.NEVER_END) {
            waitForCancel(context);
        }
        Table.Builder rows = Table.builder("rows", "Rows").text("row", "Row").number("z", "z", Dimension.LENGTH);
        IntStream.range(0, ROWS).forEach(row -> rows.row(row, row * 1e-3));
        Result.Builder result = Result.builder()
                .plot(plot())
                .table(rows.build())
                .warn("Mind the gap & the rest.")
                .note("The gap is " + context.format(settings.gap(), Dimension.LENGTH) + ".");
        return (settings.reject() ? result.reject() : result).build();
    }

    private static void waitForCancel(SolverContext context) {
        try {
            while (true) {
                context.progress(0.4);
                LockSupport.parkNanos(1_000_000);
            }
        } finally {
            STOPPED.release();
        }
    }

    private static Plot plot() {
        double[] z = {0, 1, 2, 3};
        return Plot.builder(
                        "Everything",
                        Axis.of("Position", Dimension.LENGTH).from(0).to(2.5),
                        Axis.of("Force", Dimension.FORCE).logarithmic().from(1).to(1000))
                .band("Range", 0.5, 1)
                .band("Line", 2, 2)
                .series(Series.of("Data", z, new double[] {-1, 10, 100, 1e4}, 0))
                .series(Series.of("Data", z, new double[] {2, 3, 4, 5}, 9))
                .series(Series.of("", z, new double[] {500, 500, 500, 500}, Series.NEUTRAL)
                        .styled(Series.Line.DASHED, Series.Marker.NONE))
                .series(Series.of("Peak", new double[] {1.5}, new double[] {200}, Series.EMPHASIS)
                        .styled(Series.Line.NONE, Series.Marker.DIAMOND))
                .label("Here", 1.5, 200)
                .build();
    }
}
