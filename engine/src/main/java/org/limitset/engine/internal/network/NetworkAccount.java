package org.limitset.engine.internal.network;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.limitset.engine.internal.distribution.Gauges;
import org.limitset.engine.result.Account;
import org.limitset.engine.result.FittedParameter;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.NetworkFit;

/** What the network model says of itself. */
final class NetworkAccount {
    private NetworkAccount() {}

    static Account of(GaugeFit fit, Gauges gauges, double tau, NetworkFit network) {
        List<FittedParameter> parameters = new ArrayList<>(gauges.parameters(fit, false));
        // Every edge has a κ under its own two stations. A model of format 2 has no other.
        boolean stated = parameters.stream().anyMatch(NetworkAccount::isKappa);
        Set<List<String>> listed = parameters.stream()
                .filter(each -> each.name().equals("kappa"))
                .map(FittedParameter::stations)
                .collect(Collectors.toSet());
        parameters.replaceAll(each -> isKappa(each) && each.estimate() == 0
                ? new FittedParameter(
                        each.stations(), each.gauge(), each.name(), 0, each.lowest(), each.highest(), false)
                : each);
        network.edges().stream()
                .filter(edge -> !listed.contains(ends(edge)))
                .forEach(edge -> parameters.add(new FittedParameter(
                        ends(edge),
                        "",
                        "kappa",
                        edge.kappa(),
                        0,
                        Double.POSITIVE_INFINITY,
                        !stated && edge.kappa() != 0)));
        return new Account(
                fit.cliques().isEmpty() ? Map.of() : steps(fit, tau, network),
                List.copyOf(parameters),
                Map.of("network", state(network)),
                angular(parameters));
    }

    private static Map<String, String> steps(GaugeFit fit, double tau, NetworkFit network) {
        String link = network.degrees() == 0 ? "Gaussian link" : "Student t link";
        long learnt = network.edges().stream().filter(NetworkFit.Edge::learnt).count();
        Map<String, String> steps = new LinkedHashMap<>();
        steps.put(
                "Fit",
                String.format(
                        Locale.ROOT,
                        "network of %s%s, censored at tau %s%s: nll %.2f, AIC %.2f%s",
                        counted(network.edges(), "edge"),
                        learnt == 0 ? "" : String.format(Locale.ROOT, " (%,d learnt from the events)", learnt),
                        tau,
                        fit.converged() ? "" : ", not converged",
                        fit.nll(),
                        fit.aic(),
                        network.links().isEmpty() ? "" : "; " + counted(network.links(), link) + " beyond the graph"));
        if (!network.tailShape().isEmpty()) {
            steps.put("Gauge", "auto chose the " + network.tailShape());
        }
        return steps;
    }

    /** Returns every κ. It has another name where a family has a {@code kappa} of its own. */
    private static Set<FittedParameter> angular(List<FittedParameter> parameters) {
        Predicate<FittedParameter> renamed = each -> each.name().startsWith("angular-power");
        Set<List<String>> taken = parameters.stream()
                .filter(renamed)
                .map(FittedParameter::stations)
                .collect(Collectors.toSet());
        return parameters.stream()
                .filter(renamed.or(each -> isKappa(each) && !taken.contains(each.stations())))
                .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean isKappa(FittedParameter parameter) {
        return parameter.name().startsWith("kappa");
    }

    private static Map<String, Object> state(NetworkFit network) {
        return ImmutableMap.of(
                "tailShape", Optional.of(network.tailShape()).filter(shape -> !shape.isEmpty()),
                "copula", network.copula(),
                "links", network.links().size(),
                "degrees", network.degrees(),
                "edges",
                        network.edges().stream()
                                .map(edge -> ImmutableMap.of(
                                        "stations", ends(edge), "angularPower", edge.kappa(), "learnt", edge.learnt()))
                                .toList());
    }

    private static List<String> ends(NetworkFit.Edge edge) {
        return List.of(edge.first(), edge.second());
    }

    private static String counted(List<?> things, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", things.size(), noun, things.size() == 1 ? "" : "s");
    }
}
