package org.gyre.ui.internal.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gyre.core.Analyses;
import org.gyre.core.CalculationException;
import org.gyre.core.Models;
import org.gyre.core.describe.Drawing;
import org.gyre.core.describe.Inputs;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.AnalysisRequest;
import org.gyre.core.snapshot.Rotor;
import org.gyre.model.InputException;
import org.gyre.model.rotor.Machine;

/**
 * What a model file holds. Made off the UI thread.
 *
 * @param machine empty if the file cannot be read
 * @param errors why there is no snapshot
 * @param snapshot empty if there are errors
 */
public record Content(
        Optional<Machine> machine, List<String> errors, List<String> warnings, Optional<Snapshot> snapshot) {

    /** A model without errors, and what follows from it. */
    public record Snapshot(Rotor rotor, Drawing drawing, List<Table> inputs, List<AnalysisRequest> plan) {}

    /** Never throws: a fault becomes an error of the content. */
    static Content read(Path file) {
        List<String> assumptions = new ArrayList<>();
        try {
            return of(Models.read(file, assumptions::add), assumptions);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return new Content(Optional.empty(), List.of(Faults.describe(e)), List.of(), Optional.empty());
        }
    }

    private static Content of(Machine machine, List<String> assumptions) {
        List<String> errors = new ArrayList<>();
        List<String> warnings = new ArrayList<>(assumptions);
        Optional<Snapshot> snapshot = Optional.empty();
        try {
            Models.validate(machine).forEach(problem -> (problem.isError() ? errors : warnings).add(problem.message()));
            if (errors.isEmpty()) {
                Rotor rotor = Models.snapshot(machine, assumptions);
                snapshot = Optional.of(new Snapshot(rotor, new Drawing(rotor), Inputs.of(rotor), Analyses.plan(rotor)));
            }
        } catch (InputException | CalculationException e) {
            errors.add(Faults.describe(e));
        }
        return new Content(Optional.of(machine), List.copyOf(errors), List.copyOf(warnings), snapshot);
    }
}
