package org.gyre.ui.internal.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.gyre.core.Contribution;
import org.gyre.core.snapshot.AnalysisRequest;
import org.gyre.core.snapshot.Rotor;
import org.gyre.core.solver.Solver;
import org.gyre.model.units.UnitSystem;

/** A model file as the workbench holds it: its content, the units it is shown in, and its analyses. */
public final class OpenModel {
    private final Path file;
    private final Executor uiThread;
    private final JobGroup jobs;
    private final Listeners listeners = new Listeners();
    private List<AnalysisRun> runs = List.of();
    private Optional<Content> content = Optional.empty();
    private Optional<UnitSystem> chosenUnits = Optional.empty();
    /** Counts readings, so that one that was overtaken is dropped. */
    private int reading;

    public OpenModel(Path file, Executor uiThread) {
        this.file = file;
        this.uiThread = uiThread;
        // Solvers use several cores themselves; two at a time keep a long one from holding up the rest.
        this.jobs = new JobGroup(file.toString(), 2, 0);
    }

    public Path file() {
        return file;
    }

    /** The machine's name, or else the file's. */
    public String name() {
        return content.flatMap(Content::machine)
                .flatMap(machine -> Optional.ofNullable(machine.getName()))
                .filter(name -> !name.isBlank())
                .orElse(String.valueOf(file.getFileName()));
    }

    /** Empty until the file is first read. */
    public Optional<Content> content() {
        return content;
    }

    public Optional<Content.Snapshot> snapshot() {
        return content.flatMap(Content::snapshot);
    }

    /** The snapshot in the units shown; empty while the model has errors. */
    public Optional<Rotor> rotor() {
        return snapshot().map(snapshot -> snapshot.rotor().withUnits(units()));
    }

    /** The user's choice, or else the model's. */
    public UnitSystem units() {
        return chosenUnits
                .or(() -> snapshot().map(snapshot -> snapshot.rotor().units()))
                .orElse(UnitSystem.MM);
    }

    /** Empty while the model has errors. */
    public List<AnalysisRun> runs() {
        return snapshot().isPresent() ? runs : List.of();
    }

    /** Hears of new content, other units, and added or removed analyses. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Reads the file in the background, then runs its analyses. */
    public void reload() {
        int ticket = ++reading;
        Job.create("Reading " + file.getFileName(), monitor -> {
                    Content read = Content.read(file);
                    uiThread.execute(() -> {
                        if (ticket == reading) {
                            adopt(read);
                        }
                    });
                })
                .schedule();
    }

    private void adopt(Content read) {
        content = Optional.of(read);
        List<AnalysisRun> earlier = runs;
        read.snapshot().ifPresent(snapshot -> runs = follow(snapshot.plan()));
        earlier.stream().filter(run -> !runs().contains(run)).forEach(AnalysisRun::cancel);
        runs().forEach(run -> run.start(run.request()));
        listeners.tell();
    }

    /** Settings changed in the workbench last until the file's own change. Added analyses stay. */
    private List<AnalysisRun> follow(List<AnalysisRequest> plan) {
        List<AnalysisRun> spare = new ArrayList<>(runs);
        List<AnalysisRun> next = new ArrayList<>();
        for (AnalysisRequest request : plan) {
            AnalysisRun run = spare.stream()
                    .filter(each -> each.isPlanned() && each.origin().equals(request))
                    .findFirst()
                    .orElseGet(() -> new AnalysisRun(this, request, true));
            spare.remove(run);
            next.add(run);
        }
        spare.stream().filter(run -> !run.isPlanned()).forEach(next::add);
        return List.copyOf(next);
    }

    /** Solvers word their notes in the units, so results are worked out again; the old ones show meanwhile. */
    public void setUnits(UnitSystem units) {
        if (units != units()) {
            chosenUnits = Optional.of(units);
            runs().stream()
                    .filter(run -> run.isBusy() || run.state() == AnalysisRun.State.DONE)
                    .forEach(run -> run.start(run.request()));
            listeners.tell();
        }
    }

    /** Adds an analysis that has not run yet, with the settings that its solver offers for this model. */
    public AnalysisRun add(Contribution<Solver<?>> solver) {
        Rotor rotor = rotor().orElseThrow();
        Map<String, String> settings =
                solver.guard(() -> solver.create().standardSettings(rotor)).orElse(Map.of());
        List<String> taken = runs.stream().map(run -> run.request().name()).toList();
        String name = solver.label();
        for (int copy = 2; taken.contains(name); copy++) {
            name = solver.label() + " " + copy;
        }
        AnalysisRun run = new AnalysisRun(this, new AnalysisRequest(name, solver.id(), settings), false);
        runs = Stream.concat(runs.stream(), Stream.of(run)).toList();
        listeners.tell();
        return run;
    }

    public void remove(AnalysisRun run) {
        run.cancel();
        runs = runs.stream().filter(each -> each != run).toList();
        listeners.tell();
    }

    /** Stops all background work. */
    public void close() {
        reading++;
        runs.forEach(AnalysisRun::cancel);
    }

    Executor uiThread() {
        return uiThread;
    }

    JobGroup jobs() {
        return jobs;
    }
}
