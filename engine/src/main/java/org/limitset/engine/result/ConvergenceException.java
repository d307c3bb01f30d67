package org.limitset.engine.result;

/** A fit did not converge, so there is no result. */
public final class ConvergenceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates the error from a message for the user. */
    public ConvergenceException(String message) {
        super(message);
    }
}
