package org.gyre.core;

import org.gyre.core.result.Result;
import org.gyre.core.result.Table;
import org.gyre.core.snapshot.AnalysisRequest;

/** A finished analysis: what was asked, and what came out. */
public final class Analysis {
    private final AnalysisRequest request;
    private final Table settings;
    private final Result result;

    Analysis(AnalysisRequest request, Table settings, Result result) {
        this.request = request;
        this.settings = settings;
        this.result = result;
    }

    public AnalysisRequest request() {
        return request;
    }

    /** Each parameter that was given or has a default, by its label. */
    public Table settings() {
        return settings;
    }

    public Result result() {
        return result;
    }
}
