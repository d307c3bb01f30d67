package org.limitset.cli.synth;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.io.internal.text.CsvOutput;

/**
 * A wide table whose first line says that it is synthetic.
 *
 * @param contents what the rows are
 * @param stations the name of each value in a row
 * @param dates one per row, or none
 * @param rows how many rows there are
 * @param digits the significant digits written
 * @param row gives each row in turn, with NaN where a value is missing
 */
record SyntheticTable(
        String contents,
        List<String> stations,
        List<LocalDate> dates,
        int rows,
        int digits,
        IntFunction<double[]> row) {

    /** Writes CSV with the stations in order of name, 2 before 10. */
    void write(String origin, Writer writer) throws IOException {
        List<Integer> order = IntStream.range(0, stations.size())
                .boxed()
                .sorted(Comparator.comparing((Integer j) -> stations.get(j).length())
                        .thenComparing(stations::get))
                .toList();
        writer.write("# Synthetic " + contents + " from " + origin + ". These are not measurements.\n");
        Stream<String> date = dates.isEmpty() ? Stream.of() : Stream.of("date");
        CsvOutput csv = new CsvOutput(
                writer, Stream.concat(date, order.stream().map(stations::get)).toList());
        for (int i = 0; i < rows; i++) {
            double[] values = row.apply(i);
            csv.row(
                    dates.isEmpty() ? List.of() : List.of(dates.get(i)),
                    order.stream().mapToDouble(j -> rounded(values[j])).toArray());
        }
        csv.flush();
    }

    private double rounded(double value) {
        return Double.isNaN(value) ? value : new BigDecimal(value, new MathContext(digits)).doubleValue();
    }
}
