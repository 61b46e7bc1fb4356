package org.gyre.core.snapshot;

import java.util.Map;

/** A solver's id with its settings, as typed, by parameter name. */
public record AnalysisRequest(String name, String solver, Map<String, String> settings) {
    public AnalysisRequest {
        settings = Map.copyOf(settings);
    }
}
