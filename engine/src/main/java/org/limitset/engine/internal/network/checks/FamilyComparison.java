package org.limitset.engine.internal.network.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.Failure;
import org.limitset.engine.internal.diagnostics.FamilyTables;
import org.limitset.engine.internal.diagnostics.FamilyTables.Entry;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.network.FamilyTrials;
import org.limitset.engine.internal.network.NetworkModel;
import org.limitset.engine.internal.network.edges.CliqueEdges;
import org.limitset.engine.internal.network.edges.ScoredClique;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.result.Answer;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Gauge families ranked by their held-out tail score, on each clique and on the network, and the answers that each gives. */
final class FamilyComparison {
    /** What stands for the study's own gauges, if they are not simply one family. */
    private static final String OWN = "the study's";

    private final FittedModel model;
    private final FamilyTrials trials;
    private final List<GaugeFamily> families;
    private final List<GaugeChoice> chosen;
    private final List<ScoredClique> own;
    private final Map<String, Trial> tried = new LinkedHashMap<>();

    /** One family's fits by clique, and why each other clique that it is listed for has none. */
    private record Trial(
            Map<Integer, GaugeChoice> choices, Map<Integer, ScoredClique> fits, Map<Integer, String> reasons) {}

    /** Fits the named families or, with none named, {@code auto} and every other. It tells what share of the families is done. */
    FamilyComparison(FittedModel model, NetworkModel network, List<String> named, DoubleConsumer progress) {
        this.model = model;
        this.trials = new FamilyTrials(network);
        this.families = network.fitting().families();
        this.chosen = GraphicalForm.choices(model.study(), model.stations(), model.graph());
        this.own = trials.own();
        List<String> names = (named.isEmpty()
                        ? Stream.concat(Stream.of(Study.AUTO), families.stream().map(GaugeFamily::name))
                        : named.stream().distinct())
                .toList();
        for (String family : names) {
            tried.put(family, attempt(family, !named.isEmpty()));
            progress.accept((double) tried.size() / names.size());
        }
    }

    private Trial attempt(String name, boolean asked) {
        Optional<GaugeFamily> family =
                families.stream().filter(each -> each.name().equals(name)).findFirst();
        Map<Integer, GaugeChoice> choices = new TreeMap<>();
        Map<Integer, String> reasons = new TreeMap<>();
        for (int c = 0; c < chosen.size(); c++) {
            GaugeChoice choice = choice(name, c);
            int size = model.graph().cliques().get(c).length;
            if (asked || family.isEmpty() || chosen.get(c).family().type().equals(name)) {
                choices.put(c, choice);
            } else if (family.get().options().isEmpty() ? size <= family.get().maxSize() : suits(choice, c)) {
                // Families with options are composites or have many parameters, and their pairs' marginals take long.
                if (size > 2 && !family.get().options().isEmpty()) {
                    reasons.put(
                            c, "left out, since it can be slow on " + size + " stations; name it to have it fitted");
                } else {
                    choices.put(c, choice);
                }
            }
        }
        Map<Integer, ScoredClique> fits = new TreeMap<>();
        if (List.copyOf(choices.values()).equals(chosen)) {
            choices.keySet().forEach(c -> fits.put(c, own.get(c)));
        } else {
            fits.putAll(trials.fit(choices, (c, failure) -> reasons.put(c, "failed: " + Failure.reason(failure))));
        }
        return new Trial(choices, fits, reasons);
    }

    /** A family that the study uses keeps its options, so a formula written for one edge is tried on all. */
    private GaugeChoice choice(String family, int clique) {
        return Stream.concat(Stream.of(chosen.get(clique)), chosen.stream())
                .map(GaugeChoice::family)
                .filter(spec -> spec.type().equals(family))
                .map(GaugeChoice.of(family)::withFamily)
                .filter(choice -> choice.family().equals(chosen.get(clique).family())
                        || choice.family().options().isEmpty()
                        || suits(choice, clique))
                .findFirst()
                .orElse(GaugeChoice.of(family));
    }

    private boolean suits(GaugeChoice choice, int clique) {
        try {
            CliqueForm.of(families, choice, names(clique));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    FamilyTables tables(boolean answered, Workers workers) {
        FamilyTables tables = new FamilyTables();
        for (int c = 0; c < chosen.size(); c++) {
            tables.addClique(c, names(c), exceedances(c), ranked(c), Integer::valueOf);
        }
        List<Standing> order = standings();
        tables.addNetwork(
                order.stream()
                        .map(each -> each.entry(order.get(0), "", kept(each.family())))
                        .toList(),
                this::fitted);
        if (answered && !model.study().queries().isEmpty()) {
            addAnswers(tables, order, workers);
        }
        return tables;
    }

    private List<Entry> ranked(int clique) {
        List<Standing> order = tried.entrySet().stream()
                .flatMap(trial -> Stream.ofNullable(trial.getValue().fits().get(clique))
                        .map(fit -> new Standing(trial.getKey(), List.of(fit), 0)))
                .sorted(Standing.BEST_FIRST)
                .toList();
        List<Entry> entries = new ArrayList<>();
        for (Standing each : order) {
            CliqueEdges edges = each.cliques().get(0).edges();
            String estimates =
                    (edges.chosen() ? edges.fit().gauge().type() + ": " : "") + FamilyTables.estimates(edges.fit());
            entries.add(each.entry(order.get(0), estimates, FamilyTables.note(edges.fit(), edges.isPenalised())));
        }
        tried.forEach((family, trial) -> Optional.ofNullable(trial.reasons().get(clique))
                .ifPresent(reason -> entries.add(Entry.without(family, reason))));
        return entries;
    }

    private int fitted(String family) {
        Trial trial = tried.get(family);
        return trial == null ? own.size() : trial.fits().size();
    }

    private String kept(String family) {
        int kept = own.size() - fitted(family);
        return kept == 0 ? "" : "the study's gauge stays on " + kept + " of " + own.size() + " cliques";
    }

    private List<Standing> standings() {
        List<Standing> standings = new ArrayList<>();
        tried.forEach((family, trial) -> {
            if (!trial.fits().isEmpty()) {
                standings.add(standing(
                        family,
                        IntStream.range(0, own.size())
                                .mapToObj(c -> trial.fits().getOrDefault(c, own.get(c)))
                                .toList()));
            }
        });
        if (!own.isEmpty()
                && tried.values().stream()
                        .noneMatch(
                                trial -> List.copyOf(trial.choices().values()).equals(chosen))) {
            standings.add(standing(OWN, own));
        }
        standings.sort(Standing.BEST_FIRST);
        return standings;
    }

    private static Standing standing(String family, List<ScoredClique> cliques) {
        Map<PluginSpec, Integer> shared = new HashMap<>();
        cliques.forEach(clique -> shared.merge(clique.edges().fit().gauge(), clique.shared(), Math::max));
        return new Standing(
                family,
                cliques,
                shared.values().stream().mapToInt(count -> count).sum());
    }

    private void addAnswers(FamilyTables tables, List<Standing> order, Workers workers) {
        List<Query> queries = model.study().queries();
        List<List<Answer>> found = workers.map(order.size(), f -> {
            List<CliqueEdges> edges =
                    order.get(f).cliques().stream().map(ScoredClique::edges).toList();
            FittedModel other = model.with(model.margins(), trials.with(edges));
            return queries.stream().map(query -> Risk.chances(other, query)).toList();
        });
        for (int q = 0; q < queries.size(); q++) {
            double asStudied = Risk.perEvent(model, queries.get(q));
            for (int f = 0; f < order.size(); f++) {
                tables.addAnswer(order.get(f).family(), found.get(f).get(q), asStudied);
            }
        }
    }

    /** Counts the events in which some station of a clique is above its τ quantile. */
    private int exceedances(int clique) {
        double[][] survivals = trials.model().fitting().events().survivals();
        return (int) IntStream.range(0, survivals[0].length)
                .filter(i -> Arrays.stream(model.graph().cliques().get(clique))
                        .anyMatch(j -> survivals[j][i] < 1 - model.study().tau()))
                .count();
    }

    private List<String> names(int clique) {
        return model.stations().names(model.graph().cliques().get(clique));
    }
}
