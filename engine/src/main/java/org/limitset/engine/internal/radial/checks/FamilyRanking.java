package org.limitset.engine.internal.radial.checks;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Streams;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.limitset.api.GaugeFamily;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.diagnostics.Failure;
import org.limitset.engine.internal.diagnostics.FamilyTables;
import org.limitset.engine.internal.diagnostics.FamilyTables.Entry;
import org.limitset.engine.internal.graph.CliqueForm;
import org.limitset.engine.internal.radial.Dependence;
import org.limitset.engine.internal.radial.DependenceFitter;
import org.limitset.engine.internal.radial.Exceedances;
import org.limitset.engine.internal.radial.RadialModel;
import org.limitset.engine.internal.radial.Starts;
import org.limitset.engine.result.CliqueFit;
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

    FamilyRanking(RadialModel model) {
        this.model = model;
        this.families = model.steps().catalogue().all(GaugeFamily.class);
        this.fitter = model.steps().fitter();
    }

    /** Ranks the named families or, with none named, each that takes the clique's size. One that fails comes last. */
    FamilyTables tables(List<String> named, Workers workers, DoubleConsumer progress) {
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
        ListMultimap<Clique, Entry> byClique = ArrayListMultimap.create();
        Streams.forEachPair(tasks.stream(), entries.stream(), (task, entry) -> byClique.put(task.getKey(), entry));
        FamilyTables tables = new FamilyTables();
        for (Clique clique : cliques) {
            byClique.get(clique).sort(Comparator.comparingDouble(Entry::aic));
            tables.addClique(
                    clique.number(),
                    clique.stations(),
                    clique.exceedances().count(),
                    byClique.get(clique),
                    Double::valueOf);
        }
        return tables;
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

            return Entry.without(family, "failed: " + Failure.reason(e));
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
                FamilyTables.estimates(described),
                FamilyTables.note(described, gauge.penalty(fit.values()) > 0),
                Double.NaN,
                Double.NaN);
    }
}
