package org.limitset.plugins.readers.internal.agencies;

import java.util.stream.Stream;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.text.DateParts;
import org.limitset.plugins.readers.internal.text.Node;
import org.limitset.plugins.readers.internal.text.Numerals;
import org.limitset.plugins.readers.internal.text.Row;

/** A time series from the API of the UK National River Flow Archive. Its stream has each date, then that day's flow. */
public final class NrfaJson {
    private NrfaJson() {}

    public static void read(Node document, Observations observations) {
        for (Node series : document.children()) {
            String id = series.textAt("station", "id");
            if (id.isEmpty()) {
                throw series.row().error("no station is named for these flows; download the file again");
            }
            NrfaScan.requireFlow(
                    series.textAt("data-type", "id"), series.textAt("data-type", "parameter"), observations);
            Series station = observations.station(id);
            station.stateUnit(Units.spell(series.textAt("data-type", "units")), series.row());
            Node date = null;
            for (Node item : series.all("data-stream")
                    .flatMap(item -> item.children().isEmpty() ? Stream.of(item) : item.children().stream())
                    .toList()) {
                if (DateParts.isDate(item.text())) {
                    date = item;
                } else if (date != null) {
                    observations.add(station, date.text(), item.row(), 0);
                    date = null;
                } else if (Numerals.hasDigit(item.text())) {
                    // What follows a flow can only be its flag.
                    throw item.row().error(Row.quoted(item.text()) + " has no date; download the file with its dates");
                }
            }
        }
    }
}
