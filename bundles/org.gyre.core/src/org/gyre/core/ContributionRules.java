package org.gyre.core;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gyre.core.internal.SnapshotBuilder;
import org.gyre.core.internal.TabulatedCoefficients;
import org.gyre.core.parameters.Parameterised;
import org.gyre.core.parameters.Parameters;
import org.gyre.model.InputException;
import org.gyre.model.Problem;
import org.gyre.model.rotor.CoefficientTable;
import org.gyre.model.rotor.Configured;
import org.gyre.model.rotor.ContributedPart;
import org.gyre.model.rotor.Link;
import org.gyre.model.rotor.Machine;
import org.gyre.model.rotor.SavedAnalysis;

/** The checks of a model that need its plug-ins or its interpolated tables. */
final class ContributionRules {
    private final List<Problem> problems;

    ContributionRules(List<Problem> problems) {
        this.problems = problems;
    }

    void check(Machine machine) {
        for (EObject part : machine.eContents()) {
            if (part instanceof ContributedPart contributed) {
                checkConfigured(contributed, ExtensionPoint.ELEMENTS, contributed.getElement(), true);
            } else if (part instanceof SavedAnalysis analysis) {
                checkConfigured(analysis, ExtensionPoint.SOLVERS, analysis.getSolver(), false);
            } else if (part instanceof Link link && link.getTool() != null) {
                checkConfigured(
                        link.getTool(), ExtensionPoint.TOOLS, link.getTool().getId(), true);
            } else if (part instanceof CoefficientTable table
                    && table.getCoefficients().size() > 2) {
                new TabulatedCoefficients(table)
                        .overshoot()
                        .ifPresent(text -> problems.add(Problem.warning(table, null, text)));
            }
        }
    }

    /** @param essential whether other analyses would be wrong without it */
    private <T extends Parameterised<?>> void checkConfigured(
            Configured part, ExtensionPoint<T> point, String id, boolean essential) {
        String fault;
        try {
            Optional<Contribution<T>> contribution = point.find(id);
            if (contribution.isPresent()) {
                Class<? extends Record> declared = contribution
                        .get()
                        .guard(() -> contribution.get().create().parameters());
                Parameters.bind(declared, SnapshotBuilder.settings(part));
                return;
            }
            fault = point.missing(id);
        } catch (InputException | CalculationException e) {
            fault = String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
        }
        problems.add(essential ? Problem.error(part, null, fault) : Problem.warning(part, null, fault));
    }
}
