package org.gyre.ui.internal.analysis;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.gyre.ui.internal.state.AnalysisRun;
import org.gyre.ui.internal.widgets.Look;

/** An analysis's name, state and progress, with the buttons that run, cancel and remove it. */
final class RunBar extends Composite {
    private final AnalysisRun run;
    private final Label status;
    private final ProgressBar progress;
    private final Button cancel;

    RunBar(Composite parent, AnalysisRun run, Runnable start, Runnable remove) {
        super(parent, SWT.NONE);
        this.run = run;
        GridLayoutFactory.fillDefaults()
                .numColumns(6)
                .margins(12, 5)
                .spacing(10, 0)
                .applyTo(this);
        Look.heading(this, run.request().name(), 2);
        status = Look.quiet(Look.label(this, ""));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(status);
        progress = new ProgressBar(this, SWT.SMOOTH);
        cancel = Look.button(this, "Cancel", run::cancel);
        if (!run.isPlanned()) {
            Look.button(this, "Remove", remove);
        }
        GridDataFactory.swtDefaults().hint(Look.width(this, 11), SWT.DEFAULT).applyTo(Look.button(this, "Run", start));
    }

    void refresh() {
        String stale = run.analysis().isPresent() ? "; the result below is the one before" : "";
        status.setText(
                switch (run.state()) {
                    case NEW -> "Not run yet";
                    case WAITING -> "Waiting" + stale;
                    case RUNNING -> "Running, " + run.percent() + " %" + stale;
                    case DONE -> "Done";
                    case FAILED -> "Failed";
                    case CANCELLED -> "Cancelled";
                });
        progress.setSelection(run.percent());
        if (cancel.getVisible() != run.isBusy()) {
            Look.reveal(progress, run.isBusy());
            Look.reveal(cancel, run.isBusy());
            layout();
        }
    }
}
