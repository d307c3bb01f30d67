package org.limitset.spi;

import java.util.concurrent.locks.LockSupport;
import org.limitset.api.Plugin;

/**
 * A deliberately wrong plugin.
 *
 * @param property the property that must catch it
 * @param message a pattern for what the failure must say
 */
record Fault(String property, Plugin plugin, String message) {

    /** The name and description that the wrong plugins share. */
    interface Wrong extends Plugin {
        @Override
        default String name() {
            return "wrong";
        }

        @Override
        default String description() {
            return "A plugin with one fault.";
        }
    }

    /** Passes a number through a field that all threads share, slowly enough for them to collide. */
    static final class Scratch {
        private volatile double held;

        double pass(double value) {
            held = value;
            LockSupport.parkNanos(1000);
            return held;
        }
    }

    @Override
    public String toString() {
        return property + ": " + message;
    }
}
