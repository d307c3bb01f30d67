package org.limitset.engine.internal.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.limitset.api.Flows;
import org.limitset.engine.result.Screening;

/** Runs every test on every station. */
public final class Screen {

    /** A shorter record has too little to judge its days by. */
    private static final int FEWEST_DAYS = 365;

    private Screen() {}

    /** Gives the warnings of {@link #of}. */
    public static void warn(Flows flows, Consumer<String> warnings) {
        of(flows).warnings().forEach(warnings);
    }

    /** Screens a table with NaN in its gaps. Rows that are not days raise nothing. */
    public static Screening of(Flows flows) {
        if (flows.rows() < FEWEST_DAYS || !flows.isDaily()) {
            return new Screening(List.of(), List.of());
        }
        Calendar calendar = new Calendar(flows.dates());
        FloodGaps gaps = new FloodGaps(calendar);
        List<Screening.Suspect> suspects = new ArrayList<>();
        for (int j = 0; j < flows.stations().size(); j++) {
            Series series = new Series(flows, j, calendar);
            if (series.size >= FEWEST_DAYS && series.mean > 0) {
                suspects.addAll(Spikes.removeFrom(series));
                UnitChanges.in(series).or(() -> Drifts.in(series)).ifPresent(suspects::add);
                suspects.addAll(ConstantRuns.in(series));
                gaps.add(series);
            }
        }
        suspects.addAll(gaps.suspects());
        suspects.sort(Comparator.comparing(Screening.Suspect::kind));
        return new Screening(List.copyOf(suspects), SuspectWarnings.of(suspects));
    }
}
