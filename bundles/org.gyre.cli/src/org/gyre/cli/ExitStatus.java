package org.gyre.cli;

/** The exit statuses that scripts depend on. */
final class ExitStatus {
    static final int DONE = 0;
    static final int CALCULATION_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int CHECK_FAILED = 3;

    private ExitStatus() {}
}
