package org.gyre.numerics;

/** A calculation whose result could not be trusted, and so is not returned. */
public final class NumericalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NumericalException(String message) {
        super(message);
    }
}
