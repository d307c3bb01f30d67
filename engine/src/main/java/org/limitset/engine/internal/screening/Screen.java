package org.limitset.engine.internal.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.result.Screening;

/** Runs every test on every station. */
public final class Screen {

    /** A shorter record has too little to judge its days by. */
    private static final int FEWEST_DAYS = 365;

    private Screen() {}

    /** Screens a table with NaN in its gaps. Rows that are not days raise nothing. */
    public static Screening of(Flows flows, Workers workers) {
        if (flows.rows() < FEWEST_DAYS || !flows.isDaily()) {
            return new Screening(List.of(), List.of());
        }
        Calendar calendar = new Calendar(flows.dates());
        FloodGaps.Station[] screened = new FloodGaps.Station[flows.stations().size()];
        List<Screening.Suspect> suspects = new ArrayList<>();
        workers.map(screened.length, j -> {
                    List<Screening.Suspect> own = new ArrayList<>();
                    Series series = new Series(flows, j, calendar);
                    if (series.size >= FEWEST_DAYS && series.mean > 0) {
                        own.addAll(Spikes.removeFrom(series));
                        UnitChanges.in(series).or(() -> Drifts.in(series)).ifPresent(own::add);
                        own.addAll(ConstantRuns.in(series));
                        screened[j] = FloodGaps.kept(series);
                    }
                    return own;
                })
                .forEach(suspects::addAll);
        suspects.addAll(new FloodGaps(
                        calendar,
                        Arrays.stream(screened).filter(Objects::nonNull).toList())
                .suspects(workers));
        suspects.sort(Comparator.comparing(Screening.Suspect::kind));
        return new Screening(List.copyOf(suspects), SuspectWarnings.of(suspects));
    }
}
