package org.gyre.ui.internal.editor;

import org.gyre.ui.internal.state.AnalysisRun;

/** What the navigator can choose. */
sealed interface Topic {
    /** What stays equal when the model is read again. */
    default Object identity() {
        return this;
    }

    /** The model's notes and problems. */
    record Overview() implements Topic {}

    /** The tables of inputs. */
    record InputTables() implements Topic {}

    /** One analysis. */
    record Run(AnalysisRun run) implements Topic {
        @Override
        public Object identity() {
            return run.request().name();
        }
    }
}
