package org.limitset.plugins.margins;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.MarginFamily;
import org.limitset.api.Options;

/** A station that has years and no events. */
record AnnualRecord(List<Year> years) implements FloodRecord {
    static AnnualRecord of(double... floods) {
        return new AnnualRecord(IntStream.range(0, floods.length)
                .mapToObj(i -> Year.of(1950 + i, floods[i]))
                .toList());
    }

    FloodCurve fit(MarginFamily family, Map<String, ?> options) {
        return bind(family, options).fit(Draw.RECORD).get(0);
    }

    MarginFamily.Fitter bind(MarginFamily family, Map<String, ?> options) {
        return family.bind(List.of(this), Options.of(family, options), MarginFamily.Tasks.SERIAL);
    }

    @Override
    public String station() {
        return "a";
    }

    @Override
    public double[] events() {
        return new double[0];
    }

    @Override
    public Tail tail(Draw draw) {
        return new Tail(0.95, 0, new double[0], new int[0]);
    }
}
