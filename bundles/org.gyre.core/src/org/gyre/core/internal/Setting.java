package org.gyre.core.internal;

import java.util.List;
import java.util.Optional;
import org.gyre.core.snapshot.AnalysisRequest;
import org.gyre.core.snapshot.RotatingLoad;
import org.gyre.core.snapshot.Sensor;
import org.gyre.core.snapshot.SpeedRange;
import org.gyre.core.snapshot.SteadyLoad;
import org.gyre.model.units.UnitSystem;

/** The part of a snapshot that does not depend on the mesh. */
public record Setting(
        String name,
        String notes,
        UnitSystem units,
        double gravity,
        Optional<SpeedRange> operatingRange,
        List<RotatingLoad> unbalances,
        List<SteadyLoad> loads,
        List<Sensor> probes,
        List<AnalysisRequest> savedAnalyses,
        List<String> warnings) {
    public Setting withUnits(UnitSystem other) {
        return new Setting(
                name, notes, other, gravity, operatingRange, unbalances, loads, probes, savedAnalyses, warnings);
    }
}
