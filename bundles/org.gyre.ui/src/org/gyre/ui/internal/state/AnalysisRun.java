package org.gyre.ui.internal.state;

import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.gyre.core.Analysis;
import org.gyre.core.io.Document.Chapter;
import org.gyre.core.snapshot.AnalysisRequest;

/** One analysis of an open model: what is asked, how far it has come, and what came out. */
public final class AnalysisRun {
    /** Where it stands. */
    public enum State {
        NEW,
        WAITING,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    private final OpenModel model;
    private final AnalysisRequest origin;
    private final boolean planned;
    private final Listeners listeners = new Listeners();
    private AnalysisRequest request;
    private State state = State.NEW;
    private int percent;
    private Optional<Analysis> analysis = Optional.empty();
    private String cause = "";
    private Optional<Job> job = Optional.empty();

    AnalysisRun(OpenModel model, AnalysisRequest origin, boolean planned) {
        this.model = model;
        this.origin = origin;
        this.planned = planned;
        this.request = origin;
    }

    /** The request before any change in the workbench. */
    AnalysisRequest origin() {
        return origin;
    }

    /** Whether it comes with the model; otherwise the user added it. */
    public boolean isPlanned() {
        return planned;
    }

    public AnalysisRequest request() {
        return request;
    }

    public State state() {
        return state;
    }

    public boolean isBusy() {
        return state == State.WAITING || state == State.RUNNING;
    }

    public int percent() {
        return percent;
    }

    /** The result; while busy, the one before, which is out of date. */
    public Optional<Analysis> analysis() {
        return analysis;
    }

    /** Why it failed. */
    public String cause() {
        return cause;
    }

    /** Its part of a report, which never holds a result that is out of date. */
    public Chapter chapter() {
        return switch (state) {
            case DONE -> Chapter.of(analysis.orElseThrow());
            case FAILED -> Chapter.failed(request.name(), cause);
            case CANCELLED -> Chapter.failed(request.name(), "It was cancelled.");
            case NEW -> Chapter.failed(request.name(), "It was not run.");
            case WAITING, RUNNING -> Chapter.failed(request.name(), "It had not finished.");
        };
    }

    /** Returns what takes the listener off again. */
    public Runnable onChange(Runnable listener) {
        return listeners.add(listener);
    }

    /** Runs it in the background, in place of any run under way. */
    public void start(AnalysisRequest asked) {
        job.ifPresent(Job::cancel);
        Job next = new AnalysisJob(model.rotor().orElseThrow(), asked, this);
        next.setJobGroup(model.jobs());
        job = Optional.of(next);
        request = asked;
        percent = 0;
        state = State.WAITING;
        next.schedule();
        listeners.tell();
    }

    public void cancel() {
        if (isBusy()) {
            job.ifPresent(Job::cancel);
            end(State.CANCELLED, Optional.empty(), "");
        }
    }

    /** From any thread: applies a job's news on the UI thread, unless the job was cancelled or replaced by then. */
    void post(Job sender, Runnable news) {
        model.uiThread().execute(() -> job.filter(sender::equals).ifPresent(current -> news.run()));
    }

    void advance(int reached) {
        state = State.RUNNING;
        percent = reached;
        listeners.tell();
    }

    void end(State last, Optional<Analysis> result, String failure) {
        job = Optional.empty();
        state = last;
        analysis = result;
        cause = failure;
        listeners.tell();
    }
}
