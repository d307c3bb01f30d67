package org.limitset.cli.synth;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Arrays;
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

    /** Returns the table with its stations in order of name, 2 before 10. */
    SyntheticTable byName() {
        List<Integer> order = IntStream.range(0, stations.size())
                .boxed()
                .sorted(Comparator.comparing((Integer j) -> stations.get(j).length())
                        .thenComparing(stations::get))
                .toList();
        return new SyntheticTable(contents, order.stream().map(stations::get).toList(), dates, rows, digits, i -> {
            double[] values = row.apply(i);
            return order.stream().mapToDouble(j -> values[j]).toArray();
        });
    }

    void write(String origin, Writer writer) throws IOException {
        writer.write("# Synthetic " + contents + " from " + origin + ". These are not measurements.\n");
        Stream<String> date = dates.isEmpty() ? Stream.of() : Stream.of("date");
        CsvOutput csv =
                new CsvOutput(writer, Stream.concat(date, stations.stream()).toList());
        for (int i = 0; i < rows; i++) {
            double[] values = row.apply(i);
            csv.row(
                    dates.isEmpty() ? List.of() : List.of(dates.get(i)),
                    Arrays.stream(values).map(this::rounded).toArray());
        }
        csv.flush();
    }

    double rounded(double value) {
        return Double.isNaN(value) ? value : new BigDecimal(value, new MathContext(digits)).doubleValue();
    }
}
