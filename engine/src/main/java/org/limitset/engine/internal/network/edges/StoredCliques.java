package org.limitset.engine.internal.network.edges;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/**
 * Turns stored fits back into distributions. In format 2, {@code auto} named no family: each pair had a correlation ρ, and
 * the network one copula, of which the logistic had γ = √(1 − ρ).
 */
public final class StoredCliques {
    private static final String RHO = "rho";
    private static final String GAMMA = "gamma";

    /** The families that a model of format 2 was chosen from, and so those of its replicates. */
    private static final GaugeChoice FORMAT_TWO = GaugeChoice.of(Study.AUTO)
            .withFamily(PluginSpec.of(Study.AUTO).with("among", List.of("gaussian", "student", "logistic")));

    private final Lineup lineup;
    private final Optional<String> copula;

    /** Takes what the stored network calls its copula. */
    public StoredCliques(Lineup lineup, Optional<String> copula) {
        this.lineup = lineup;
        this.copula = copula;
    }

    /**
     * Returns a clique.
     *
     * @param choice what the study asked for there
     * @param kappas κ of each pair
     * @param stated whether it was fitted with the density that its family states
     */
    public CliqueEdges restore(int[] stations, GaugeChoice choice, CliqueFit stored, double[] kappas, boolean stated) {
        boolean old = stored.gauge().type().equals(Study.AUTO);
        boolean auto = Lineup.isAuto(choice);
        CliqueFit fit = old ? byFamily(stored) : stored;
        Map<String, Double> fixed = Maps.filterKeys(fit.parameters(), fit.fixed()::contains);
        EdgeFamily family = auto
                ? lineup.family(
                        new GaugeChoice(fit.gauge(), fixed, Map.of()),
                        fit.stations().subList(0, 2),
                        stated || old)
                : lineup.family(choice, fit.stations(), stated);
        if (stated && !family.form().hasDensity()) {
            throw new InputException(
                    "gauge " + family.form().name()
                            + " was fitted with the density that it stated, but the plugin now states none; use the plugin version it was fitted with, or fit again");
        }
        List<String> suffixes = auto ? CliqueEdges.suffixes(stations.length) : List.of("");
        List<Member> members = IntStream.range(0, suffixes.size())
                .mapToObj(p -> Member.of(
                        family,
                        family.form().valuesOf(own(fit, family, suffixes, p)),
                        auto ? new double[] {kappas[p]} : kappas))
                .toList();
        CliqueEdges edges = CliqueEdges.of(stations, fit.stations(), members, auto);
        Stream<Parameter> more = old
                ? stored.parameters().keySet().stream().map(name -> new Parameter(name, 0, 1, 0))
                : family.form().parameters().stream();
        return edges.shownAs(stored, Stream.concat(edges.free().stream(), more).toList());
    }

    /** Returns the families in which a restored clique is fitted again. */
    public Entrants entrants(GaugeChoice choice, CliqueEdges restored) {
        return restored.chosen()
                ? lineup.of(
                        restored.fit().gauge().type().equals(Study.AUTO) ? FORMAT_TWO : choice,
                        restored.fit().stations())
                : new Entrants(List.of(restored.family()), false);
    }

    /** Returns a replicate's values of the parameters that the original has. One that it lacks is NaN. */
    static CliqueFit inTermsOf(CliqueFit original, CliqueFit replicate) {
        boolean old = original.gauge().type().equals(Study.AUTO);
        Map<String, Double> found =
                old || replicate.gauge().type().equals(original.gauge().type()) ? replicate.parameters() : Map.of();
        Map<String, Double> values = new LinkedHashMap<>();
        for (String name : original.parameters().keySet()) {
            double gamma = old ? found.getOrDefault(name.replace(RHO, GAMMA), Double.NaN) : Double.NaN;
            values.put(name, found.getOrDefault(name, 1 - gamma * gamma));
        }
        return new CliqueFit(original.stations(), original.gauge(), values, original.fixed(), replicate.unidentified());
    }

    /** Returns one member's parameters, without κ and without the mark of its pair. */
    private static Map<String, Double> own(CliqueFit fit, EdgeFamily family, List<String> suffixes, int pair) {
        if (suffixes.size() == 1) {
            String kappa = EdgeFamily.kappaIn(family.form());
            return Maps.filterKeys(fit.parameters(), name -> !name.matches(kappa + "[0-9_]*"));
        }
        Map<String, Double> own = new HashMap<>();
        for (String name : family.form().names()) {
            Optional.ofNullable(fit.parameters()
                            .getOrDefault(
                                    name + suffixes.get(pair), fit.parameters().get(name)))
                    .ifPresent(value -> own.put(name, value));
        }
        return own;
    }

    private CliqueFit byFamily(CliqueFit old) {
        String name = copula.orElseThrow();
        boolean student = name.startsWith("t");
        Map<String, Double> values =
                new HashMap<>(student ? Map.of("nu", Double.valueOf(name.substring(1))) : Map.of());
        old.parameters().forEach((key, rho) -> {
            if (name.equals("logistic")) {
                values.put(key.replace(RHO, GAMMA), Math.sqrt(1 - rho));
            } else {
                values.put(key, rho);
            }
        });
        return new CliqueFit(old.stations(), PluginSpec.of(student ? "student" : name), values, List.of(), List.of());
    }
}
