package org.limitset.engine.internal.margins;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.limitset.api.Flows;
import org.limitset.api.State;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.trend.Trend;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.internal.years.WaterYear;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Study;

/** Margins of undated events, as a study fits them. */
public final class Fits {
    private static final Catalogue CATALOGUE = Catalogue.discover(List.of());

    private Fits() {}

    public static Margins of(Flows flows, Study study, Consumer<String> warnings) {
        Stations stations = new Stations(flows);
        MarginFitter.Observed observed = new MarginFitter.Observed(
                study,
                new Events(flows, flows.rows(), flows.rows(), 0, Double.NaN, List.of()),
                Collections.nCopies(stations.size(), new AnnualSeries(FlowKind.DAILY, WaterYear.from(1), List.of())),
                new Families(CATALOGUE, study, stations),
                false);
        return new MarginFitter(observed, Trend.of(study, stations, State.EMPTY), Workers.SERIAL).fit(warnings);
    }
}
