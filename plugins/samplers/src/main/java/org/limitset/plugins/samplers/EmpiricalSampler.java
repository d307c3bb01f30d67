package org.limitset.plugins.samplers;

import org.limitset.api.AngularSampler;
import org.limitset.api.Points;

/** The observed angles of the exceedances, as they are. */
public final class EmpiricalSampler implements AngularSampler {

    /** Creates the plugin. */
    public EmpiricalSampler() {}

    @Override
    public String name() {
        return "empirical";
    }

    @Override
    public String description() {
        return "The observed angles of the exceedances.";
    }

    @Override
    public Points angles(Points observed, Context context) {
        return observed;
    }
}
