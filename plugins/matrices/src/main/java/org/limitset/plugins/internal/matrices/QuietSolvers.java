package org.limitset.plugins.internal.matrices;

import java.util.Objects;
import org.ojalgo.OjAlgoUtils;

/** Starts ojAlgo without the notice about the hardware that it prints on standard output. */
public final class QuietSolvers {
    private static final String PROPERTY = "shut.up.ojAlgo";

    private static volatile boolean started;

    private QuietSolvers() {}

    public static void start() {
        if (!started) {
            load();
        }
    }

    /** A system property is the only switch. It is read once, so it is set for that moment only. */
    private static synchronized void load() {
        boolean ours = System.getProperties().putIfAbsent(PROPERTY, "true") == null;
        try {
            Objects.requireNonNull(OjAlgoUtils.ENVIRONMENT);
            started = true;
        } finally {
            if (ours) {
                System.clearProperty(PROPERTY);
            }
        }
    }
}
