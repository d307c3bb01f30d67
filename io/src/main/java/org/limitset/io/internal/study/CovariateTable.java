package org.limitset.io.internal.study;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.limitset.api.InputException;
import org.limitset.engine.study.Covariates;

/** Reads a table with a column of years and a column per covariate. */
public final class CovariateTable {
    private static final Pattern YEAR = Pattern.compile("(?i)(water[ _-]?)?year|yr");
    private static final Pattern GAP = Pattern.compile("(?i)|na|n/a|nan|null|-|-99+(\\.[09]+)?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    private CovariateTable() {}

    /**
     * Reads the columns of some names. Empty cells, NA and codes such as −99.9 are gaps.
     *
     * @throws InputException naming the file, the line and the cause
     */
    public static Covariates read(Path file, Collection<String> names) {
        List<SmallTable.Line> lines = SmallTable.fromHeader(
                file,
                cells -> cells.stream().anyMatch(YEAR.asMatchPredicate()),
                "no column is headed 'year'; covariates need one, and a column each");
        List<String> headings = lines.get(0).cells();
        int years = IntStream.range(0, headings.size())
                .filter(c -> YEAR.matcher(headings.get(c)).matches())
                .findFirst()
                .orElseThrow();
        Map<String, Map<Integer, Double>> columns = new LinkedHashMap<>();
        for (String name : names.stream().filter(name -> !name.equals("year")).toList()) {
            int[] found = IntStream.range(0, headings.size())
                    .filter(c -> headings.get(c).equalsIgnoreCase(name))
                    .toArray();
            if (found.length != 1) {
                throw (found.length == 0
                                ? InputException.unknown("covariate", name, headings)
                                : new InputException("two columns are both headed '" + name + "'; rename one"))
                        .at(file.toString());
            }
            Map<Integer, Double> values = new HashMap<>();
            for (SmallTable.Line line : lines.subList(1, lines.size())) {
                if (line.overflows(headings.size()) || (line.cells().size() < headings.size() && line.spaced())) {
                    throw line.error("there are " + line.cells().size() + " cells under " + headings.size()
                            + " headings; write a gap as NA, and numbers with a decimal point");
                }
                if (!line.cell(years).matches("\\d{3,4}([.,]0+)?")) {
                    throw line.error(
                            "'" + line.cell(years) + "' is not a year; give one row for each year, such as 1990");
                }
                String cell = line.cell(found[0]).replace('\u2212', '-');
                if (!GAP.matcher(cell).matches() && !NUMBER.matcher(cell).matches()) {
                    throw line.error("'" + cell + "' under '" + name + "' is not a number; leave a gap empty");
                }
                double value = GAP.matcher(cell.replace(',', '.')).matches()
                        ? Double.NaN
                        : Double.parseDouble(cell.replace(',', '.'));
                if (values.put(Integer.valueOf(line.cell(years).replaceFirst("[.,].*", "")), value) != null) {
                    throw line.error("the year " + line.cell(years)
                            + " comes twice; give one value for each year, such as its mean");
                }
            }
            columns.put(name, values);
        }
        return new Covariates(columns);
    }
}
