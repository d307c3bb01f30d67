package org.limitset.engine.internal.margins;

import java.util.List;
import java.util.function.Consumer;
import org.limitset.api.Flows;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.result.Events;
import org.limitset.engine.study.Study;

/** Margins of undated events, as a study fits them. */
public final class Fits {
    private static final Catalogue CATALOGUE = Catalogue.discover(List.of());

    private Fits() {}

    public static Margins of(Flows flows, Study study, Consumer<String> warnings) {
        Events events = new Events(flows, flows.rows(), flows.rows(), 0, Double.NaN, List.of());
        return new MarginFitting(CATALOGUE, study, Workers.SERIAL)
                .ofEvents(events)
                .fit(warnings);
    }
}
