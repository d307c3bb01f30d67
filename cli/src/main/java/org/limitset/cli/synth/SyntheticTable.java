package org.limitset.cli.synth;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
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
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(writer);
        csv.writeComment(" Synthetic " + contents + " from " + origin + ". These are not measurements.");
        csv.writeRecord(fields(
                dates.stream().limit(1).map(date -> "date"), order.stream().map(stations::get)));
        for (int i = 0; i < rows; i++) {
            double[] values = row.apply(i);
            Stream<String> date =
                    dates.isEmpty() ? Stream.of() : Stream.of(dates.get(i).toString());
            csv.writeRecord(fields(date, order.stream().map(j -> rounded(values[j]))));
        }
        csv.flush();
    }

    private static List<String> fields(Stream<String> date, Stream<String> values) {
        return Stream.concat(date, values).toList();
    }

    private String rounded(double value) {
        return Double.isNaN(value)
                ? ""
                : new BigDecimal(value, new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
