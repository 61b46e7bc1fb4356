package org.gyre.ui.tests;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.gyre.core.Analysis;
import org.gyre.model.units.UnitSystem;
import org.gyre.ui.ResultPage;
import org.gyre.ui.ResultView;

/** A third party's result view, for the scripted solver only. */
public final class ScriptedView implements ResultView {
    @Override
    public List<ResultPage> pages(Analysis analysis, UnitSystem units) {
        if (!analysis.request().solver().equals("scripted")) {
            return List.of();
        }
        if (analysis.request().settings().containsValue("break-view")) {
            throw new IllegalStateException("broken on request");
        }
        return List.of(ResultPage.of("Own page", parent -> new Label(parent, SWT.NONE).setText("Shown in " + units)));
    }
}
