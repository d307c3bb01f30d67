package org.limitset.engine.internal.radial;

import com.google.common.collect.ImmutableMap;
import java.util.Locale;
import java.util.Map;
import org.limitset.engine.internal.distribution.GaugeParameters;
import org.limitset.engine.internal.distribution.Gauges;
import org.limitset.engine.result.Account;
import org.limitset.engine.result.GaugeFit;

/** What the radial model says of itself. */
final class RadialAccount {
    private RadialAccount() {}

    static Account of(GaugeFit fit, Gauges gauges, double tau, int events) {
        return new Account(
                ImmutableMap.of(
                        "Threshold",
                        String.format(
                                Locale.ROOT,
                                "%s at tau %s: %,d exceedances (%.1f%% of events)",
                                fit.threshold(),
                                tau,
                                fit.exceedances(),
                                100.0 * fit.exceedances() / events),
                        "Fit",
                        String.format(
                                Locale.ROOT,
                                "%s, converged: nll %.2f, AIC %.2f",
                                fit.method().name().toLowerCase(Locale.ROOT),
                                fit.nll(),
                                fit.aic())),
                GaugeParameters.of(fit, gauges.free(), true),
                Map.of());
    }
}
