package org.gyre.model.units;

import org.gyre.model.InputException;

/** A choice of the units that people see. Input may mix units freely, whichever is chosen. */
public enum UnitSystem {
    SI,
    MM,
    INCH;

    /** The system called {@code si}, {@code mm} or {@code inch}. */
    public static UnitSystem named(String name) {
        for (UnitSystem system : values()) {
            if (system.name().equalsIgnoreCase(name.strip())) {
                return system;
            }
        }
        throw new InputException("\"" + name + "\" is no system of units; use si, mm or inch");
    }
}
