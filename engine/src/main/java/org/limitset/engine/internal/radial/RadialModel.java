package org.limitset.engine.internal.radial;

import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.Points;
import org.limitset.engine.internal.Gaps;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Randomness;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.distribution.Distribution;
import org.limitset.engine.internal.distribution.Estimate;
import org.limitset.engine.internal.distribution.Estimator;
import org.limitset.engine.internal.distribution.Gauges;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.distribution.Resample;
import org.limitset.engine.internal.distribution.Sampler;
import org.limitset.engine.internal.distribution.TrueMargins;
import org.limitset.engine.internal.graph.GraphicalForm;
import org.limitset.engine.internal.margins.Margins;
import org.limitset.engine.internal.radial.focus.FocusedEstimator;
import org.limitset.engine.result.Account;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Study;

/** The paper's model, fitted to the complete events or to one bootstrap replicate of them. */
public final class RadialModel implements Distribution {
    private final Steps steps;
    private final Margins margins;
    private final Dependence dependence;
    private final boolean isJoint;
    private final Supplier<Rays> observedRays;
    private final Supplier<Rays> rays;
    private final Supplier<Estimator> observed;
    private final Supplier<Estimator> estimator;
    private final Supplier<Starts> starts;

    /**
     * Puts the parts together.
     *
     * @param truth what probabilities are corrected to
     * @param stream which stream the angular sampler draws from, if its angles are ever needed
     */
    RadialModel(Steps steps, Margins margins, Dependence dependence, TrueMargins truth, long stream, Workers workers) {
        Exceedances exceedances = dependence.exceedances();
        Supplier<Rays> seen = new Lazy<>(() -> new Rays(dependence, exceedances.angles(), exceedances.thresholds()));
        Supplier<Rays> sampled = new Lazy<>(() -> steps.sampling()
                .rays(dependence, Randomness.ANGLES.stream(steps.study().seed(), stream), workers)
                .orElseGet(seen));
        boolean joint = AutoRules.estimator(steps.study()) == Study.Estimator.JOINT;
        this.steps = steps;
        this.margins = margins;
        this.dependence = dependence;
        this.isJoint = joint;
        this.observedRays = seen;
        this.rays = sampled;
        this.observed = new Lazy<>(() -> new JointEstimator(seen.get(), exceedances, truth));
        this.estimator = new Lazy<>(() -> joint
                ? new JointEstimator(sampled.get(), exceedances, truth)
                : new FocusedEstimator(margins.exponential(), dependence.gauge(), truth));
        this.starts = new Lazy<>(
                () -> Starts.of(dependence.form(), exceedances.events()).after(dependence));
    }

    public Steps steps() {
        return steps;
    }

    public Dependence dependence() {
        return dependence;
    }

    /** Returns −log P(farther out | beyond the threshold) for each exceedance. */
    public double[] residuals() {
        Rays seen = observedRays.get();
        double[] radii = dependence.exceedances().radii();
        return IntStream.range(0, radii.length)
                .mapToDouble(i -> -seen.logBeyond(seen.all().get(i), radii[i]))
                .toArray();
    }

    /** Returns whether another has the same exceedances beyond the same thresholds, in whatever order the stations come. */
    public boolean sharesExceedancesWith(RadialModel other) {
        List<String> stations = steps.stations().names();
        return Set.copyOf(stations).equals(Set.copyOf(other.steps.stations().names()))
                && dependence
                        .exceedances()
                        .matches(
                                other.dependence.exceedances(),
                                other.steps.stations().positions("stations", stations));
    }

    @Override
    public Map<Integer, Double> exceededThresholds() {
        Exceedances exceedances = dependence.exceedances();
        int[] complete = Gaps.completeRows(margins.exponential());
        Map<Integer, Double> thresholds = new TreeMap<>();
        for (int i = 0; i < exceedances.rows().length; i++) {
            thresholds.put(complete[exceedances.rows()[i]], exceedances.thresholds()[i]);
        }
        return Collections.unmodifiableMap(thresholds);
    }

    /** Fits some cliques again with the threshold at another level. The others keep their estimates. */
    public RadialModel atTau(double tau, Set<Integer> refitted, Starts from) {
        Steps moved = steps.atTau(tau);
        GraphicalForm form = dependence.form().fixing(c -> !refitted.contains(c), dependence.values());
        Dependence refit = moved.fitter().refit(form, dependence.exceedances().events(), from, Workers.SERIAL);
        return new RadialModel(moved, margins, refit, TrueMargins.STANDARD, 0, Workers.SERIAL);
    }

    @Override
    public Study.Estimator estimator() {
        return isJoint ? Study.Estimator.JOINT : Study.Estimator.FOCUSED;
    }

    @Override
    public Gauges gauges() {
        GraphicalForm form = dependence.form();
        Study study = steps.study();
        return new Gauges(
                new GaugeFit(
                        study.threshold(),
                        study.fit(),
                        dependence.exceedances().count(),
                        dependence.a(),
                        dependence.nll(),
                        dependence.values().length + (study.shape().isPresent() ? 0 : 1),
                        form.describe(steps.stations(), dependence.values())),
                IntStream.range(0, form.cliques())
                        .mapToObj(c -> form.clique(c).parameters())
                        .toList(),
                dependence::gauge);
    }

    @Override
    public Estimate estimate(Region region) {
        return estimator.get().estimate(region);
    }

    @Override
    public List<Estimate> estimateCurve(int[] stations, double[] levels) {
        return estimator.get().estimateCurve(stations, levels);
    }

    @Override
    public List<String> doubts(Region region, Estimate estimate, Estimate focused) {
        return RadialDoubts.of(region, isJoint, observed.get().estimate(region), focused);
    }

    @Override
    public int mostAtOnce() {
        return Integer.MAX_VALUE;
    }

    @Override
    public Account account(GaugeFit fit, Gauges gauges) {
        double share = 100.0 * fit.exceedances() / margins.events().rows();
        String method = fit.method().name().toLowerCase(Locale.ROOT);
        return new Account(
                ImmutableMap.of(
                        "Threshold",
                                String.format(
                                        Locale.ROOT,
                                        "%s at tau %s: %,d exceedances (%.1f%% of events)",
                                        fit.threshold(),
                                        steps.study().tau(),
                                        fit.exceedances(),
                                        share),
                        "Fit",
                                String.format(
                                        Locale.ROOT,
                                        "%s, converged: nll %.2f, AIC %.2f",
                                        method,
                                        fit.nll(),
                                        fit.aic())),
                gauges.parameters(fit, true),
                Map.of());
    }

    @Override
    public Sampler sampler(Margins flows) {
        return new RadialSampler(rays, dependence.exceedances(), flows);
    }

    @Override
    public RadialModel refit(Resample resample) {
        Points events = Gaps.complete(resample.margins().exponential());
        Dependence refit = steps.fitter().refit(dependence.form(), events, starts.get(), Workers.SERIAL);
        TrueMargins truth = switch (resample.plan().correction()) {
            case NONE -> TrueMargins.NONE;
            case STANDARD -> TrueMargins.STANDARD;
            case FITTED ->
                resample.plan().refit() == BootstrapPlan.Refit.ALL
                        ? TrueMargins.STANDARD
                        : TrueMargins.fittedTo(events);
        };
        return new RadialModel(steps, resample.margins(), refit, truth, resample.number() + 1L, Workers.SERIAL);
    }
}
