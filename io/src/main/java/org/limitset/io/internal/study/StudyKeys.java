package org.limitset.io.internal.study;

import java.util.List;
import java.util.Optional;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Study;

/** Every key of a study file, in the order of reading and writing. A new key is one more declaration here. */
final class StudyKeys {
    static final int NEWEST = 2;

    static final Key FORMAT =
            Key.of("format", "1 keeps the defaults of the first release", StudyDraft::format, Study::format);

    static final List<Key> ALL = List.of(
            FORMAT,
            Key.ofFiles("data.files", "files, folders or globs; paths may be relative to this file"),
            Key.ofFiles("data.locations", "a table of id, latitude and longitude, for maps"),
            Key.of(
                    "data.stations",
                    "the stations to use",
                    (draft, names) -> draft.study().stations(draft.stations(names)),
                    Study::stations),
            Key.of(
                    "data.from",
                    "the first day used",
                    (draft, day) -> draft.events(rules -> rules.withFrom(day.date())),
                    study -> study.events().from()),
            Key.of(
                    "data.to",
                    "the last day used",
                    (draft, day) -> draft.events(rules -> rules.withTo(day.date())),
                    study -> study.events().to()),
            Key.of(
                    "data.exclude",
                    "days of one station that are not to be used",
                    StudyDraft::exclusions,
                    Study::exclusions),
            Key.of(
                    "data.scale",
                    "'exponential' skips the margins",
                    (draft, scale) -> draft.study().scale(scale.choice(Study.Scale.class)),
                    Study::scale),
            Key.of(
                    "data.events-per-year",
                    "undated rows need this for annual figures",
                    (draft, rate) -> draft.events(rules -> rules.withEventsPerYear(rate.number())),
                    study -> study.events().eventsPerYear()),
            Key.of(
                    "events.window",
                    "peaks within so many days are one event; with 0 each row is one",
                    (draft, days) -> draft.events(rules -> rules.withWindow(days.whole())),
                    study -> study.events().window()),
            Key.of(
                    "events.months",
                    "one season only",
                    (draft, months) -> draft.events(rules -> rules.withMonths(
                            months.items().stream().map(Entry::whole).toList())),
                    study -> study.events().months()),
            Key.of(
                    "events.gaps",
                    "whether a day counts when some station has no flow",
                    (draft, gaps) -> draft.study().gaps(gaps.choice(Study.Gaps.class)),
                    Study::gaps),
            Key.of(
                    "events.lags",
                    "whether records are shifted by their travel times",
                    (draft, lags) -> draft.study().lags(lags.choice(Study.Lags.class)),
                    Study::lags),
            Key.of(
                    "events.balance",
                    "rules that drop events in which too little water arrives",
                    (draft, list) -> draft.events(rules -> rules.withBalance(
                            list.items().stream().map(draft::balance).toList())),
                    study -> study.events().balance()),
            Key.of(
                    "margins.tail",
                    "the quantile above which a margin is generalised Pareto",
                    (draft, tail) -> draft.study().tail(tail.number()),
                    Study::tail),
            Key.of(
                    "margins.fit",
                    "whether the stations' tails borrow from each other",
                    (draft, fit) -> draft.study().marginMethod(fit.choice(Study.MarginMethod.class)),
                    Study::marginMethod),
            Key.of(
                    "graph.edges",
                    "the river network, as pairs of stations or a file of them",
                    StudyDraft::edges,
                    StudyValues::edges),
            Key.of(
                    "graph.cliques",
                    "groups in which each station is joined to every other",
                    (draft, cliques) -> cliques.items().forEach(draft::join),
                    StudyValues::cliques),
            Key.of(
                    "graph.learn",
                    "joins the stations that flood together most; leave it out if you give edges",
                    StudyDraft::learn,
                    study -> Optional.of("tree").filter(tree -> study.learnsTree())),
            Key.of(
                            "gauge",
                            "'limitset plugins' lists the families, and 'limitset compare' ranks them",
                            (draft, gauge) -> draft.study().gauge(StudyDraft.gauge(gauge, "fixed", "start")),
                            Study::gauge)
                    .inStarter(),
            Key.of("gauges", "the cliques that have a gauge of their own", StudyDraft::gauges, StudyValues::gauges),
            Key.of(
                    "shape",
                    "a number fixes the shape of the radial gamma distribution",
                    (draft, shape) -> {
                        if (!shape.is("free")) {
                            draft.study().shape(shape.number());
                        }
                    },
                    study -> study.shape().isPresent() ? study.shape() : "free"),
            Key.of("threshold", "the estimator of the radial threshold", StudyDraft::threshold, Study::threshold),
            Key.of(
                    "threshold.tau",
                    "the quantile of the radius at which the threshold lies",
                    (draft, tau) -> draft.study().tau(tau.number()),
                    Study::tau),
            Key.of(
                    "angles",
                    "the angular sampler",
                    (draft, angles) -> draft.study().angles(StudyDraft.plugin(angles)),
                    // Naming one asks for the radial model.
                    study -> Optional.of(study.angles()).filter(angles -> study.isRadial())),
            Key.of(
                    "optimiser",
                    "the optimiser of the likelihood",
                    (draft, optimiser) -> draft.study().optimiser(StudyDraft.plugin(optimiser)),
                    Study::optimiser),
            Key.of(
                    "fit",
                    "all parameters at once, or clique by clique",
                    (draft, fit) -> draft.study().fit(fit.choice(Study.Fit.class)),
                    Study::fit),
            Key.of(
                    "multistart",
                    "whether a joint fit takes a higher maximum from other starting values",
                    (draft, flag) -> draft.study().multistart(flag.flag()),
                    Study::multistart),
            Key.of(
                    "estimator",
                    "how probabilities are estimated",
                    (draft, name) -> draft.study().estimator(name.choice(Study.Estimator.class)),
                    Study::estimator),
            Key.of(
                            "bootstrap.replicates",
                            "1000 gives intervals",
                            (draft, count) -> draft.bootstrap(plan -> plan.withReplicates(count.whole())),
                            study -> study.bootstrap().replicates())
                    .inStarter(),
            Key.of(
                    "bootstrap.block",
                    "how many consecutive events are drawn together",
                    (draft, block) -> draft.bootstrap(plan -> plan.withBlock(block.whole())),
                    study -> study.bootstrap().block()),
            Key.of(
                    "bootstrap.refit",
                    "what each replicate fits again",
                    (draft, refit) -> draft.bootstrap(plan -> plan.withRefit(refit.choice(BootstrapPlan.Refit.class))),
                    study -> study.bootstrap().refit()),
            Key.of(
                    "bootstrap.correction",
                    "how a replicate corrects its probabilities",
                    (draft, name) ->
                            draft.bootstrap(plan -> plan.withCorrection(name.choice(BootstrapPlan.Correction.class))),
                    study -> study.bootstrap().correction()),
            Key.of(
                            "return-levels",
                            "the return periods, in years, of each station's flows",
                            (draft, years) -> draft.study().returnLevels(years.numbers()),
                            study -> Optional.of(study.returnLevels()))
                    .inStarter(),
            Key.of(
                    "queries",
                    "a level is a flow in the data's units, or a return period such as 100y",
                    StudyDraft::queries,
                    Study::queries),
            Key.of(
                    "totals",
                    "sets of stations whose sum of flows gets return levels",
                    (draft, sets) -> sets.items().forEach(draft::total),
                    Study::totals),
            Key.of(
                    "designs",
                    "flows that are exceeded together once in so many years",
                    (draft, list) -> list.items().forEach(draft::design),
                    Study::designs),
            Key.of(
                    "scenarios",
                    "what the network does when some stations are in flood",
                    StudyDraft::scenarios,
                    Study::scenarios),
            Key.of(
                    "footprints",
                    "the return periods at which stations in flood are counted",
                    (draft, years) -> draft.study().footprints(years.numbers()),
                    study -> Optional.of(study.footprints())),
            Key.of("chi", "the sets of stations that get a χ curve", StudyDraft::chi, StudyValues::chi),
            Key.of(
                            "seed",
                            "the seed of everything random",
                            (draft, seed) -> draft.study().seed(seed.whole(Long.MIN_VALUE, Long.MAX_VALUE)),
                            Study::seed)
                    .inStarter());

    private StudyKeys() {}

    static boolean has(String name) {
        return ALL.stream().anyMatch(key -> key.name().equals(name));
    }

    /** Returns the last names of a section's keys. */
    static List<String> under(String section) {
        return ALL.stream()
                .filter(key -> key.section().equals(section))
                .map(Key::last)
                .toList();
    }

    /** Other keys under {@code data} are for the readers, and those of a section that is a key too are for a plugin. */
    static void refuseUnknown(Entry root) {
        List<String> top = ALL.stream()
                .map(key -> key.section().isEmpty() ? key.name() : key.section())
                .distinct()
                .toList();
        root.only(top.toArray(String[]::new));
        top.stream()
                .filter(section -> !has(section) && !section.equals("data"))
                .forEach(section -> root.section(section).only(under(section).toArray(String[]::new)));
    }
}
