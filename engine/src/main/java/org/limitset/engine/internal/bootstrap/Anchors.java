package org.limitset.engine.internal.bootstrap;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.design.DesignPoints;
import org.limitset.engine.internal.design.Life;
import org.limitset.engine.internal.design.Total;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.risk.Question;
import org.limitset.engine.internal.risk.Risk;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.DesignFlood;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.Conditions;
import org.limitset.engine.study.Design;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Targets;

/**
 * The costly answers of a model and of its replicates. Each search is made once, on the model, and a replicate takes one
 * step from where that ended.
 */
public final class Anchors {
    private final FittedModel original;
    private final Workers workers;
    private final Map<Conditions, Anchors> others = new ConcurrentHashMap<>();
    private final Map<Query, Question> queries = new ConcurrentHashMap<>();
    private final Map<Targets.Sum, Supplier<Total>> totals = new ConcurrentHashMap<>();
    private final Map<Design, Supplier<DesignPoints>> designs = new ConcurrentHashMap<>();

    public Anchors(FittedModel original, Workers workers) {
        this.original = original;
        this.workers = workers;
    }

    /** Returns those of the original under other conditions. */
    public Anchors under(Conditions conditions) {
        return others.computeIfAbsent(conditions, key -> new Anchors(original.under(conditions), workers));
    }

    /** Returns a model, which is the original or one of its replicates, under other conditions. */
    public FittedModel under(FittedModel asked, Conditions conditions) {
        return isOriginal(asked) ? under(conditions).original : asked.under(conditions);
    }

    /** Returns a query's chance within a life. The first year's integral serves the others, which are much like it. */
    public double chance(FittedModel asked, Query query, int years) {
        if (!query.given().isEmpty()) {
            return Double.NaN;
        }
        Question anchor = queries.computeIfAbsent(query, key -> Question.of(query, original));
        return Life.of(asked, years)
                .chance(year ->
                        (isOriginal(year) ? Risk.answer(year, query) : Risk.inReplicate(year, query, anchor)).annual());
    }

    public Answer probability(FittedModel asked, Query query) {
        return isOriginal(asked)
                ? Risk.answer(asked, query)
                : Risk.inReplicate(asked, query, queries.computeIfAbsent(query, key -> Question.of(query, original)));
    }

    public TotalLevel total(FittedModel asked, Targets.Sum sum) {
        Total total = totals.computeIfAbsent(sum, key -> new Lazy<>(() -> new Total(original, sum)))
                .get();
        return isOriginal(asked)
                ? total.level()
                : new TotalLevel(sum.years(), total.flowIn(asked), "", List.of(), List.of());
    }

    public DesignFlood design(FittedModel asked, Design design) {
        DesignPoints points = designs.computeIfAbsent(
                        design, key -> new Lazy<>(() -> new DesignPoints(original, design, workers)))
                .get();
        if (isOriginal(asked)) {
            return points.flood();
        }
        List<String> stations = design.stations();
        double[] flows = points.flowsIn(asked);
        List<List<ReturnLevel>> moved = Lists.partition(
                IntStream.range(0, flows.length)
                        .mapToObj(k -> new ReturnLevel(stations.get(k % stations.size()), Double.NaN, flows[k]))
                        .toList(),
                stations.size());
        return new DesignFlood(design, moved.get(0), moved.subList(1, moved.size()), List.of());
    }

    @SuppressWarnings("ReferenceEquality") // a replicate is another object, and comparing their contents is costly
    public boolean isOriginal(FittedModel asked) {
        return asked == original;
    }
}
