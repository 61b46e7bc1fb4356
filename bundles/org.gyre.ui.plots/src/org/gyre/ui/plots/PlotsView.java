package org.gyre.ui.plots;

import java.util.List;
import org.gyre.core.Analysis;
import org.gyre.model.units.UnitSystem;
import org.gyre.ui.ResultPage;
import org.gyre.ui.ResultView;

/** A page for each plot of a result. */
public final class PlotsView implements ResultView {
    @Override
    public List<ResultPage> pages(Analysis analysis, UnitSystem units) {
        return analysis.result().plots().stream()
                .map(plot -> ResultPage.of(plot.title(), parent -> PlotChart.create(parent, plot, units)))
                .toList();
    }
}
