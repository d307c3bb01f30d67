package org.limitset.engine.internal.diagnostics;

import org.limitset.api.InputException;
import org.limitset.engine.result.ConvergenceException;

/** Why a fit that is made only for comparison gave no result. Such a failure is reported, and the rest carry on. */
public final class Failure {
    private Failure() {}

    public static String reason(Throwable failure) {
        boolean explained = failure instanceof InputException || failure instanceof ConvergenceException;
        return explained ? String.valueOf(failure.getMessage()) : failure.toString();
    }
}
