package org.limitset.api.internal.margins;

import java.util.List;
import org.limitset.api.Draw;
import org.limitset.api.FloodRecord;

/** A station's events with other years: fewer that are held out, or more that are inferred. */
public record OtherYears(FloodRecord record, List<FloodRecord.Year> years) implements FloodRecord {
    @Override
    public String station() {
        return record.station();
    }

    @Override
    public double[] events() {
        return record.events();
    }

    @Override
    public FloodRecord.Tail tail(Draw draw) {
        return record.tail(draw);
    }
}
