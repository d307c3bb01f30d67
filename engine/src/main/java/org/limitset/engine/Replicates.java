package org.limitset.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.bootstrap.Intervals;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.FittedParameter;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Study;

/**
 * What each replicate of a bootstrap answered to one question. Any number in those answers can have an interval.
 *
 * @param <T> the answer
 */
public final class Replicates<T> {
    private static final int FEW = 100;

    /** A larger relative error of computation makes a probability rough. */
    private static final double ROUGH = 0.3;

    private final Model model;
    private final BootstrapPlan plan;
    private final String drawn;
    private final List<Optional<T>> answers;
    private final Map<Integer, String> failures;

    private Replicates(
            Model model, BootstrapPlan plan, String drawn, List<Optional<T>> answers, Map<Integer, String> failures) {
        this.model = model;
        this.plan = plan;
        this.drawn = drawn;
        this.answers = answers;
        this.failures = failures;
    }

    static <T> Replicates<T> run(
            Model model, BootstrapPlan plan, String drawn, IntFunction<T> answer, Workers workers, Runnable progress) {
        Map<Integer, String> failures = Collections.synchronizedMap(new TreeMap<>());
        List<Optional<T>> answers = workers.map(plan.replicates(), number -> {
            try {
                return Optional.of(answer.apply(number));
            } catch (RuntimeException e) {
                failures.put(number, Objects.requireNonNullElse(e.getMessage(), e.toString()));
                return Optional.empty();
            } finally {
                progress.run();
            }
        });
        return new Replicates<>(model, plan, drawn, answers, Collections.unmodifiableMap(failures));
    }

    /** Returns how many were run. */
    public int count() {
        return answers.size();
    }

    /** Returns what each replicate draws from the record, in words. */
    public String drawn() {
        return drawn;
    }

    /** Returns why each failed replicate failed, by its number from 0. */
    public Map<Integer, String> failures() {
        return failures;
    }

    /** Returns the same replicates, with a part of each answer. */
    public <U> Replicates<U> map(Function<T, U> part) {
        return new Replicates<>(
                model,
                plan,
                drawn,
                answers.stream().map(answer -> answer.map(part)).toList(),
                failures);
    }

    /** Returns a number in each answer, with its 95% percentile interval. */
    public Draws draws(ToDoubleFunction<T> number) {
        return Intervals.percentile(values(number));
    }

    /**
     * Returns the same for a chance in one year. An end that falls between two replicates is interpolated as a chance
     * per event is, so that the two intervals agree wherever one chance follows from the other.
     */
    public Draws annual(ToDoubleFunction<T> chance) {
        Events scale = model.events();
        Draws perEvent = draws(answer -> scale.perEvent(chance.applyAsDouble(answer)));
        return new Draws(values(chance), scale.annual(perEvent.lower()), scale.annual(perEvent.upper()));
    }

    /** Returns a parameter in each answer, with the 90% highest-density interval within its bounds. */
    public Draws parameter(FittedParameter original, ToDoubleFunction<T> value) {
        return original.lowest() == original.highest()
                ? new Draws(values(value), original.estimate(), original.estimate())
                : Intervals.highestDensity(values(value), original.lowest(), original.highest());
    }

    /** Returns the reasons to doubt all the intervals. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        failures.values().stream()
                .findFirst()
                .ifPresent(first -> warnings.add(failures.size() + " of " + count()
                        + " bootstrap replicates failed and are left out of the intervals, which may be too narrow for it. The first: "
                        + first));
        if (count() < FEW) {
            warnings.add("intervals from only " + count()
                    + " replicates are rough and tend to be too narrow; use several hundred");
        }
        if (plan.refit() == BootstrapPlan.Refit.DEPENDENCE && model.study().scale() == Study.Scale.ORIGINAL) {
            warnings.add(
                    "with 'refit: dependence' the intervals leave out the margins' uncertainty, which is usually most of it");
        }
        return List.copyOf(warnings);
    }

    /** Returns the reasons to doubt the interval of one query, given its answer in each replicate. */
    public List<String> warnings(Function<T, Answer> query) {
        List<Answer> all = answers.stream().flatMap(Optional::stream).map(query).toList();
        long undefined =
                all.stream().filter(answer -> Double.isNaN(answer.perEvent())).count();
        long rough = all.stream()
                .filter(answer -> answer.perEvent() > 0 && !(answer.numericalError() <= ROUGH))
                .count();
        List<String> warnings = new ArrayList<>();
        if (undefined > 0) {
            warnings.add("query '" + all.get(0).name() + "' is undefined in " + undefined + " of " + count()
                    + " replicates, where its condition is impossible; its interval leaves them out");
        }
        // So many could make up one tail of the interval.
        if (rough > 0.025 * all.size()) {
            warnings.add("query '" + all.get(0).name() + "' could be computed only roughly in " + rough + " of "
                    + count() + " replicates, so its interval is rough too");
        }
        return List.copyOf(warnings);
    }

    private double[] values(ToDoubleFunction<T> number) {
        return answers.stream()
                .mapToDouble(answer -> answer.isPresent() ? number.applyAsDouble(answer.get()) : Double.NaN)
                .toArray();
    }
}
