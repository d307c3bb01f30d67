package org.limitset.engine.internal.network;

import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.limitset.engine.internal.distribution.GaugeParameters;
import org.limitset.engine.internal.distribution.Gauges;
import org.limitset.engine.result.Account;
import org.limitset.engine.result.FittedParameter;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.NetworkFit;

/** What the network model says of itself. */
public final class NetworkAccount {
    private NetworkAccount() {}

    public static Account of(GaugeFit fit, Gauges gauges, double tau, NetworkFit network) {
        return new Account(
                fit.cliques().isEmpty() ? Map.of() : steps(fit, tau, network),
                Stream.concat(
                                GaugeParameters.of(fit, gauges.free(), false).stream(),
                                network.edges().stream().map(NetworkAccount::kappa))
                        .toList(),
                Map.of("network", state(network)));
    }

    private static Map<String, String> steps(GaugeFit fit, double tau, NetworkFit network) {
        String link = network.degrees() == 0 ? "Gaussian link" : "Student t link";
        Map<String, String> steps = new LinkedHashMap<>();
        steps.put(
                "Fit",
                String.format(
                        Locale.ROOT,
                        "network of %s, censored at tau %s: nll %.2f, AIC %.2f%s",
                        counted(network.edges(), "edge"),
                        tau,
                        fit.nll(),
                        fit.aic(),
                        network.links().isEmpty() ? "" : "; " + counted(network.links(), link) + " beyond the graph"));
        if (!network.tailShape().isEmpty()) {
            steps.put("Gauge", "auto chose the " + network.tailShape());
        }
        return steps;
    }

    private static FittedParameter kappa(NetworkFit.Edge edge) {
        return new FittedParameter(
                ends(edge), "", "kappa", edge.kappa(), 0, Double.POSITIVE_INFINITY, edge.kappa() != 0);
    }

    private static Map<String, Object> state(NetworkFit network) {
        return ImmutableMap.of(
                "tailShape", Optional.of(network.tailShape()).filter(shape -> !shape.isEmpty()),
                "copula", network.copula(),
                "links", network.links().size(),
                "degrees", network.degrees(),
                "edges",
                        network.edges().stream()
                                .map(edge -> ImmutableMap.of("stations", ends(edge), "angularPower", edge.kappa()))
                                .toList());
    }

    private static List<String> ends(NetworkFit.Edge edge) {
        return List.of(edge.first(), edge.second());
    }

    private static String counted(List<?> things, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", things.size(), noun, things.size() == 1 ? "" : "s");
    }
}
