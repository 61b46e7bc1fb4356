package org.gyre.ui.internal.state;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.gyre.core.CalculationException;
import org.gyre.model.InputException;

/** Turns an exception into what the user is told. */
public final class Faults {
    private Faults() {}

    /** Bad input and failed calculations speak for themselves; anything else is a defect, and is logged too. */
    public static String describe(Throwable fault) {
        if (fault instanceof InputException || fault instanceof CalculationException) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof OutOfMemoryError) {
            return "There is not enough memory; ask for less, or raise the limit with GYRE_JAVA_OPTIONS=-Xmx8g.";
        }
        ILog.of(Faults.class).error("Unexpected fault", fault);
        return "An unexpected fault occurred (" + fault + "); the details are in " + Platform.getLogFileLocation()
                + ".";
    }
}
