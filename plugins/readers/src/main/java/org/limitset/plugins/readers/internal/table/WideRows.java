package org.limitset.plugins.readers.internal.table;

import java.util.List;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.text.Row;

/**
 * Hands the flows of a wide table to its stations some rows at a time. Going round thousands of stations for each row
 * misses the processor's cache at every flow.
 */
final class WideRows {
    private static final int ROWS = 64;

    private final Observations observations;
    private final Series[] stations;
    private final int[] columns;
    private final double[] flows;
    private final int[] times = new int[ROWS];
    private final Row[] rows = new Row[ROWS];
    private int count;

    WideRows(List<Series> stations, int[] columns, Observations observations) {
        this.observations = observations;
        this.stations = stations.toArray(Series[]::new);
        this.columns = columns.clone();
        flows = new double[ROWS * stations.size()];
    }

    void add(Row row, int time) {
        for (int j = 0; j < stations.length; j++) {
            flows[count * stations.length + j] = observations.flow(row, columns[j], stations[j]);
        }
        times[count] = time;
        rows[count++] = row;
        if (count == ROWS) {
            flush();
        }
    }

    void flush() {
        for (int j = 0; j < stations.length; j++) {
            flush(j);
        }
        count = 0;
    }

    private void flush(int j) {
        for (int i = 0; i < count; i++) {
            observations.add(stations[j], times[i], flows[i * stations.length + j], rows[i]);
        }
    }
}
