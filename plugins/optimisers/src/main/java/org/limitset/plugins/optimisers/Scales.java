package org.limitset.plugins.optimisers;

import org.limitset.api.Parameter;

/** How far it is natural to move a parameter. */
final class Scales {
    private Scales() {}

    /** Returns the parameter's own size, at least 1, unless its bounds are closer together than that. */
    static double of(Parameter parameter, double value) {
        double width = parameter.upper() - parameter.lower();
        return width > 0 ? Math.min(width, Math.max(1, Math.abs(value))) : 1;
    }
}
