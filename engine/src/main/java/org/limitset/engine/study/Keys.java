package org.limitset.engine.study;

import static org.limitset.engine.study.Key.byName;
import static org.limitset.engine.study.Key.list;
import static org.limitset.engine.study.Key.one;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.limitset.api.PluginSpec;

/**
 * Every setting of a study, with its name, default, check and meaning, in the order of a study file. A declaration here is
 * all that a new key needs: study files, saved models, Python and R follow from it.
 */
public final class Keys {
    private static final List<Key<?>> ALL = new ArrayList<>();

    public static final Key<Integer> FORMAT =
            add(one("format", Integer.class, "1 keeps the defaults of the first release")
                    .or(2)
                    .requires(format -> format == 1 || format == 2, "1 or 2"));
    public static final Key<String> TITLE = add(one("title", String.class, "the title of the report"));

    public static final Key<List<String>> STATIONS =
            add(Key.<String>list("data.stations", String.class, "the stations to use")
                    .checked((study, names) -> Checks.distinct("data.stations", names, 1)));
    public static final Key<LocalDate> FROM = ofEvents(one("data.from", LocalDate.class, "the first day used"));
    public static final Key<LocalDate> TO = ofEvents(one("data.to", LocalDate.class, "the last day used"));
    public static final Key<List<Exclusion>> EXCLUDE =
            add(list("data.exclude", Exclusion.class, "days of one station that are not to be used"));
    public static final Key<List<History>> HISTORY =
            add(list("data.history", History.class, "years before the record in which every large flood is known"));
    public static final Key<Integer> WATER_YEAR =
            add(one("data.water-year", Integer.class, "the month in which a year of floods begins")
                    .requires(month -> month >= 1 && month <= 12, "a month from 1 to 12"));
    public static final Key<FlowKind> OF =
            add(one("data.of", FlowKind.class, "whether the files hold daily means or peaks")
                    .or(FlowKind.DAILY));
    public static final Key<Study.Scale> SCALE =
            add(one("data.scale", Study.Scale.class, "'exponential' skips the margins")
                    .or(Study.Scale.ORIGINAL));
    public static final Key<Double> EVENTS_PER_YEAR =
            ofEvents(one("data.events-per-year", Double.class, "undated rows need this for annual figures"));

    public static final Key<Integer> WINDOW = ofEvents(
            one("events.window", Integer.class, "peaks within so many days are one event; with 0 each row is one")
                    .or(EventRules.DEFAULT.window()));
    public static final Key<List<Integer>> MONTHS = ofEvents(list("events.months", Integer.class, "one season only"));
    public static final Key<Study.Gaps> GAPS =
            add(one("events.gaps", Study.Gaps.class, "whether a day counts when some station has no flow")
                    .or(Study.Gaps.KEEP, Study.Gaps.DROP));
    public static final Key<Study.Lags> LAGS =
            add(one("events.lags", Study.Lags.class, "whether records are shifted by their travel times")
                    .or(Study.Lags.AUTO, Study.Lags.NONE));
    public static final Key<List<BalanceRule>> BALANCE = ofEvents(
            list("events.balance", BalanceRule.class, "rules that drop events in which too little water arrives"));

    public static final Key<PluginSpec> MARGINS =
            add(one("margins", PluginSpec.class, "the family of each station's flood curve")
                    .orIf(Keys::margins));
    public static final Key<Double> TAIL =
            add(one("margins.tail", Double.class, "the quantile of a station's events above which they count as floods")
                    .or(0.95)
                    .requires(tail -> tail > 0 && tail < 1, "between 0 and 1, such as 0.95"));
    public static final Key<Study.MarginMethod> MARGIN_FIT = add(one(
            "margins.fit",
            Study.MarginMethod.class,
            "generalised Pareto tails, which borrow from each other or do not"));
    public static final Key<Map<String, PluginSpec>> OWN_MARGINS =
            add(byName("margins.stations", PluginSpec.class, "the stations that have a family of their own"));

    public static final Key<List<String>> TREND =
            add(list("trend.with", String.class, "what floods change with: year, or covariates by name"));
    public static final Key<Study.Effect> EFFECT =
            add(one("trend.effect", Study.Effect.class, "whether a trend multiplies floods or shifts them")
                    .orIf(study -> Optional.of(Study.Effect.FACTOR)
                            .filter(effect -> !study.get(Keys.TREND).isEmpty())));
    public static final Key<Map<String, Double>> WHEN =
            add(byName("when", Double.class, "the conditions that answers are for"));
    public static final Key<Uplift> UPLIFT =
            add(one("uplift", Uplift.class, "a climate allowance: all floods are larger by this factor"));

    public static final Key<List<List<String>>> GRAPH = add(Key.<List<String>>list(
            "graph.edges", List.class, "the river network, as pairs of stations or a file of them"));
    public static final Key<Boolean> LEARN = add(one(
                    "graph.learn",
                    Boolean.class,
                    "joins the stations that flood together most; leave it out if you give edges")
            .or(false));
    public static final Key<Study.Parts> PARTS =
            add(one("graph.parts", Study.Parts.class, "whether separate rivers are joined by learnt edges")
                    .or(Study.Parts.LINKED, Study.Parts.INDEPENDENT));
    public static final Key<GaugeChoice> GAUGE = add(
            one("gauge", GaugeChoice.class, "'limitset plugins' lists the families, and 'limitset compare' ranks them")
                    .or(GaugeChoice.of(Study.AUTO), GaugeChoice.of("gaussian")));
    public static final Key<Map<List<String>, GaugeChoice>> GAUGES =
            add(byName("gauges", GaugeChoice.class, "the cliques that have a gauge of their own"));
    public static final Key<Double> SHAPE =
            add(one("shape", Double.class, "a number fixes the shape of the radial gamma distribution")
                    .requires(alpha -> alpha >= 0.01 && alpha <= 1e4, "'free' or a number from 0.01 to 10000"));
    public static final Key<PluginSpec> THRESHOLD =
            add(one("threshold", PluginSpec.class, "the estimator of the radial threshold")
                    .or(PluginSpec.of(Study.AUTO))
                    .checked((study, threshold) -> Checks.named("threshold", threshold, "kde")));
    public static final Key<Double> TAU =
            add(one("threshold.tau", Double.class, "the quantile at which the threshold lies")
                    .or(0.85)
                    .requires(tau -> tau > 0 && tau < 1, "between 0 and 1, such as 0.85"));
    public static final Key<PluginSpec> ANGLES = add(one("angles", PluginSpec.class, "the angular sampler")
            .orIf(study -> Optional.of(PluginSpec.of("empirical")).filter(angles -> study.isRadial())));
    public static final Key<PluginSpec> OPTIMISER =
            add(one("optimiser", PluginSpec.class, "the optimiser of the likelihood")
                    .or(PluginSpec.of("quasi-newton")));
    public static final Key<Study.Fit> FIT =
            add(one("fit", Study.Fit.class, "all parameters at once, or clique by clique")
                    .or(Study.Fit.AUTO));
    public static final Key<Boolean> MULTISTART = add(
            one("multistart", Boolean.class, "whether a joint fit takes a higher maximum from other starting values")
                    .or(false));
    public static final Key<Study.Estimator> ESTIMATOR =
            add(one("estimator", Study.Estimator.class, "how probabilities are estimated")
                    .or(Study.Estimator.AUTO));

    public static final Key<Integer> REPLICATES = ofBootstrap(
            one("bootstrap.replicates", Integer.class, "1000 gives intervals").or(0));
    public static final Key<Integer> BLOCK =
            ofBootstrap(one("bootstrap.block", Integer.class, "how many consecutive events are drawn together")
                    .or(BootstrapPlan.NONE.block()));
    public static final Key<BootstrapPlan.Refit> REFIT =
            ofBootstrap(one("bootstrap.refit", BootstrapPlan.Refit.class, "what each replicate fits again")
                    .or(BootstrapPlan.NONE.refit()));
    public static final Key<BootstrapPlan.Correction> CORRECTION = ofBootstrap(
            one("bootstrap.correction", BootstrapPlan.Correction.class, "how a replicate corrects its probabilities")
                    .or(BootstrapPlan.NONE.correction()));

    public static final Key<List<Double>> RETURN_LEVELS =
            add(periods("return-levels", "the return periods, in years, of each station's flows")
                    .or(List.of(2.0, 10.0, 100.0, 1000.0)));
    public static final Key<Integer> LIFE =
            add(one("life", Integer.class, "adds each query's chance within so many years")
                    .requires(years -> years >= 1 && years <= 10_000, "from 1 to 10000 years"));
    public static final Key<Double> RISK =
            add(one("risk", Double.class, "adds the flows that have this chance within that life")
                    .requires(risk -> risk > 0 && risk < 1, "between 0 and 1, such as 0.1"));
    public static final Key<List<Query>> QUERIES =
            add(list("queries", Query.class, "a level is a flow in the data's units, or a return period such as 100y"));
    public static final Key<List<List<String>>> TOTALS =
            add(list("totals", List.class, "sets of stations whose sum of flows gets return levels"));
    public static final Key<List<Design>> DESIGNS =
            add(list("designs", Design.class, "flows that are exceeded together once in so many years"));
    public static final Key<List<Scenario>> SCENARIOS =
            add(list("scenarios", Scenario.class, "what the network does when some stations are in flood"));
    public static final Key<List<Double>> FOOTPRINTS =
            add(periods("footprints", "the return periods at which stations in flood are counted")
                    .or(List.of(10.0, 100.0), List.of()));
    public static final Key<List<List<String>>> CHI =
            add(Key.<List<String>>list("chi", List.class, "the sets of stations that get a χ curve")
                    .orIf(study -> Optional.empty())
                    .checked((study, sets) -> sets.forEach(set -> Checks.distinct("chi", set, set.isEmpty() ? 0 : 2))));
    public static final Key<Long> SEED =
            add(one("seed", Long.class, "the seed of everything random").or(1L));

    private Keys() {}

    /** Returns them all. */
    public static List<Key<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static <T> Key<T> add(Key<T> key) {
        ALL.add(key);
        return key;
    }

    /** {@link EventRules} checks these together. */
    private static <T> Key<T> ofEvents(Key<T> key) {
        return add(key.checked((study, value) -> Objects.requireNonNull(study.events())));
    }

    /** {@link BootstrapPlan} checks these. */
    private static <T> Key<T> ofBootstrap(Key<T> key) {
        return add(key.checked((study, value) -> Objects.requireNonNull(study.bootstrap())));
    }

    private static Key<List<Double>> periods(String name, String meaning) {
        return Key.<Double>list(name, Double.class, meaning)
                .checked((study, years) -> Checks.returnPeriods(name, years));
    }

    /** The tails that {@code margins.fit} names are plugins of the same names. */
    private static Optional<PluginSpec> margins(Study study) {
        return Optional.of(PluginSpec.of(
                study.find(MARGIN_FIT).isPresent() || study.isRadial()
                        ? study.marginMethod().name().toLowerCase(Locale.ROOT)
                        : Study.AUTO));
    }
}
