package org.gyre.model;

/** Input that cannot be used. The message is for the user: it names the cause and, where it can, the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same fault, led by the place where it was met. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
