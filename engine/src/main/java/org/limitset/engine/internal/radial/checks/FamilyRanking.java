package org.limitset.engine.internal.radial.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.Failure;
import org.limitset.engine.internal.diagnostics.FamilyRow;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.radial.Dependence;
import org.limitset.engine.internal.radial.DependenceFitter;
import org.limitset.engine.internal.radial.Exceedances;
import org.limitset.engine.internal.radial.RadialModel;
import org.limitset.engine.internal.radial.Starts;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.GaugeChoice;

/**
 * Gauge families ranked by AIC = 2 (nll + parameters) on each clique alone. A clique's exceedances come from the study's
 * threshold on its own stations, and are the same for every family.
 */
final class FamilyRanking {
    private final RadialModel model;
    private final List<GaugeFamily> families;
    private final DependenceFitter fitter;

    private record Clique(int number, List<String> stations, Exceedances exceedances) {}

    private record Entry(String family, double parameters, double nll, double shape, String estimates, String note) {
        double aic() {
            return 2 * (nll + parameters);
        }
    }

    FamilyRanking(RadialModel model) {
        this.model = model;
        this.families = model.steps().catalogue().all(GaugeFamily.class);
        this.fitter = model.steps().fitter();
    }

    /** Ranks the named families or, with none named, each that takes the clique's size. One that fails comes last. */
    Table table(List<String> named, Workers workers, DoubleConsumer progress) {
        List<Clique> cliques = workers.map(model.dependence().form().cliques(), this::clique);
        // The largest cliques take longest, so they start first.
        List<Map.Entry<Clique, String>> tasks = cliques.stream()
                .sorted(Comparator.comparing(clique -> -clique.stations().size()))
                .flatMap(clique -> (named.isEmpty()
                                ? taking(clique)
                                : named.stream().distinct())
                        .map(family -> Map.entry(clique, family)))
                .toList();
        AtomicInteger done = new AtomicInteger();
        List<Entry> entries = workers.map(tasks.size(), t -> {
            Entry entry = attempt(tasks.get(t).getKey(), tasks.get(t).getValue());
            progress.accept((double) done.incrementAndGet() / tasks.size());
            return entry;
        });
        List<List<Entry>> byClique =
                cliques.stream().<List<Entry>>map(clique -> new ArrayList<>()).toList();
        for (int t = 0; t < tasks.size(); t++) {
            byClique.get(tasks.get(t).getKey().number()).add(entries.get(t));
        }
        return new Table(
                "families",
                FamilyRow.COLUMNS,
                cliques.stream()
                        .flatMap(clique -> ranked(clique, byClique.get(clique.number())))
                        .toList());
    }

    private Stream<String> taking(Clique clique) {
        return families.stream()
                .filter(family -> family.maxSize() >= clique.stations().size())
                .filter(family -> family.options().isEmpty() || !needsOptions(clique, family.name()))
                .map(GaugeFamily::name);
    }

    /** A formula, for one, is nothing until a study has written it. */
    private boolean needsOptions(Clique clique, String family) {
        try {
            CliqueForm.of(families, choice(clique, family), clique.stations());
            return false;
        } catch (InputException e) {
            return true;
        }
    }

    /** The clique's own family keeps the study's options. */
    private GaugeChoice choice(Clique clique, String family) {
        PluginSpec own = model.dependence().form().clique(clique.number()).family();
        return own.type().equals(family) ? GaugeChoice.of(family).withFamily(own) : GaugeChoice.of(family);
    }

    private Clique clique(int number) {
        int[] members = model.dependence().form().graph().cliques().get(number);
        return new Clique(
                number,
                model.steps().stations().names(members),
                fitter.exceedancesOf(model.dependence().exceedances().events(), members));
    }

    private Entry attempt(Clique clique, String family) {
        try {
            return fit(clique, family);
        } catch (RuntimeException | LinkageError e) {

            return new Entry(family, Double.NaN, Double.NaN, Double.NaN, "", "failed: " + Failure.reason(e));
        }
    }

    private Entry fit(Clique clique, String family) {
        CliqueForm gauge = CliqueForm.of(families, choice(clique, family), clique.stations());
        Dependence fit = fitter.fitAlone(
                gauge,
                clique.exceedances(),
                Starts.of(gauge, clique.exceedances().events()),
                "the fit");
        if (model.dependence().form().cliques() > 1) {
            gauge.requireStandardMargins(fit.values());
        }
        CliqueFit described = gauge.describe(clique.stations(), fit.values());
        return new Entry(
                family,
                fit.values().length + (model.steps().study().shape().isPresent() ? 0 : 1),
                fit.nll(),
                fit.a(),
                FamilyRow.estimates(described),
                FamilyRow.note(described, gauge.penalty(fit.values()) > 0));
    }

    private static Stream<List<Object>> ranked(Clique clique, List<Entry> entries) {
        List<Entry> order =
                entries.stream().sorted(Comparator.comparingDouble(Entry::aic)).toList();
        return IntStream.range(0, order.size()).mapToObj(k -> {
            Entry entry = order.get(k);
            return List.of(
                    clique.number() + 1,
                    String.join(" ", clique.stations()),
                    clique.exceedances().count(),
                    Double.isNaN(entry.nll()) ? Double.NaN : k + 1,
                    entry.family(),
                    entry.parameters(),
                    entry.nll(),
                    entry.aic(),
                    entry.aic() - order.get(0).aic(),
                    entry.shape(),
                    entry.estimates(),
                    entry.note(),
                    Double.NaN,
                    Double.NaN,
                    Double.NaN);
        });
    }
}
