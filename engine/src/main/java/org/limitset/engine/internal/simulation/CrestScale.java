package org.limitset.engine.internal.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.limitset.engine.internal.distribution.Clause;
import org.limitset.engine.internal.distribution.Region;
import org.limitset.engine.internal.margins.FloodLaw;
import org.limitset.engine.internal.margins.StationTables;
import org.limitset.engine.internal.model.FittedModel;

/**
 * The map from a <em>crest</em>, a standard exponential value in a year of independent ones, to the model's own scale of
 * events. A crest becomes the level that has the same chance in a year, so annual maxima follow the station's curve.
 */
final class CrestScale {
    /** Curves are followed down to this λ, which one annual maximum in 400 is below. */
    private static final double COMMONEST = 6;

    /** Joint floods are matched at this λ, between those of the 2 and 5-year floods. */
    private static final double MATCHED = 0.3;

    private final FittedModel model;
    private final YearlyCounts counts;
    private final List<DoubleUnaryOperator> maps;
    private final StationTables tables;

    CrestScale(FittedModel model, YearlyCounts counts) {
        this.model = model;
        this.counts = counts;
        double lowest =
                -Math.log(Math.min(0.99, -Math.expm1(-COMMONEST / model.events().eventsPerYear())));
        StationTables hazards = new StationTables(List.of(counts::hazard));
        this.maps = IntStream.range(0, model.stations().size())
                .mapToObj(j -> map(model.margins().law(j), crest -> hazards.at(new double[] {crest})[0], lowest))
                .toList();
        this.tables = new StationTables(maps);
    }

    /** Returns an event's values on the model's scale, in a new array. */
    double[] toEvents(double[] crests) {
        return tables.at(crests);
    }

    /** Returns the chance of the crests whose joint floods are matched to the model's. */
    double matched() {
        return Math.min(0.1, MATCHED / model.events().eventsPerYear());
    }

    /** Returns the chance of two stations' crests together that gives the model's annual chance of their joint flood. */
    double joint(int first, int second, double alone) {
        double floods = counts.hazard(-Math.log(alone));
        int[] both = {first, second};
        double[] levels = Arrays.stream(both)
                .mapToDouble(j -> model.margins().law(j).level(floods))
                .toArray();
        Region region = Region.of(new Clause(both, levels, 2));
        double annual =
                model.annual(region, model.distribution().estimate(region).probability());
        return alone * -Math.log1p(-annual) / floods;
    }

    /**
     * Returns the share of the model's events that a region's share of crests stands for. A flood that needs all its
     * stations lasts as the quickest does, and any other is taken to last as they do on average.
     */
    double perEvent(Region region, double share) {
        if (share <= 0 || share >= 1) {
            return share;
        }
        DoubleSummaryStatistics levels = Arrays.stream(region.stations())
                .mapToDouble(j -> maps.get(j).applyAsDouble(-Math.log(share)))
                .summaryStatistics();
        boolean needsAll = region.total().isEmpty() && region.clauses().stream().allMatch(Clause::needsAll);
        return Math.exp(needsAll ? -levels.getMax() : -levels.getAverage());
    }

    /** Returns a level that an event's largest crest must reach for the event to lie in a region. */
    double threshold(Region region) {
        return region.necessary()
                .mapToDouble(clause -> clause.withLevels(tables::before).threshold())
                .max()
                .orElse(0);
    }

    /** Below the lowest crest that is matched to the curve, it bends so as to leave the lowest values as they are. */
    private static DoubleUnaryOperator map(FloodLaw law, DoubleUnaryOperator hazard, double lowest) {
        double there = law.level(hazard.applyAsDouble(lowest));
        return crest -> crest >= lowest
                ? law.level(hazard.applyAsDouble(crest))
                : there * (1 - Math.pow(1 - crest / lowest, lowest / there));
    }
}
