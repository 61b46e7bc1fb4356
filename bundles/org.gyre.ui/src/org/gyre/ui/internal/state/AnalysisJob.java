package org.gyre.ui.internal.state;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.gyre.core.Analyses;
import org.gyre.core.Analysis;
import org.gyre.core.snapshot.AnalysisRequest;
import org.gyre.core.snapshot.Rotor;
import org.gyre.ui.internal.state.AnalysisRun.State;

/** Solves one request in the background, and posts its progress and its end to the run. */
final class AnalysisJob extends Job {
    private final Rotor rotor;
    private final AnalysisRequest request;
    private final AnalysisRun run;

    AnalysisJob(Rotor rotor, AnalysisRequest request, AnalysisRun run) {
        super(request.name());
        this.rotor = rotor;
        this.request = request;
        this.run = run;
    }

    /** A failure is the run's to show, so it is no error of the job. */
    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        run.post(this, () -> run.advance(0));
        try {
            Analysis analysis = Analyses.run(rotor, request, new Progress(Objects.requireNonNull(monitor)));
            run.post(this, () -> run.end(State.DONE, Optional.of(analysis), ""));
        } catch (OperationCanceledException e) {
            run.post(this, () -> run.end(State.CANCELLED, Optional.empty(), ""));
            return Status.CANCEL_STATUS;
        } catch (RuntimeException | VirtualMachineError | AssertionError e) {
            String cause = Faults.describe(e);
            run.post(this, () -> run.end(State.FAILED, Optional.empty(), cause));
        }
        return Status.OK_STATUS;
    }

    /** Posts each whole percent. */
    private final class Progress extends ProgressMonitorWrapper {
        private int total = 1;
        private long done;

        Progress(IProgressMonitor monitor) {
            super(monitor);
        }

        @Override
        public void beginTask(@Nullable String name, int totalWork) {
            super.beginTask(name, totalWork);
            total = Math.max(1, totalWork);
        }

        @Override
        public void worked(int work) {
            super.worked(work);
            long before = 100 * done / total;
            done += work;
            int percent = (int) (100 * done / total);
            if (percent > before) {
                run.post(AnalysisJob.this, () -> run.advance(percent));
            }
        }
    }
}
