package org.limitset.plugins.readers.internal.agencies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.table.Quantity;
import org.limitset.plugins.readers.internal.text.Document;
import org.limitset.plugins.readers.internal.text.Node;
import org.limitset.plugins.readers.internal.text.Row;

/** The time series of a WaterML 1 response, in XML or in the US Geological Survey's JSON. */
public final class WaterMlScan {
    private static final String DISCHARGE = "00060";

    /** The daily mean, and an instant's value. */
    static final List<String> STATISTICS = List.of("", "00003", "00000", "00011");

    private final Observations observations;
    private final List<String> chosen;
    private final Set<String> others = new LinkedHashSet<>();
    private final Set<String> sitesWithout = new LinkedHashSet<>();
    private final Set<Series> stations = new LinkedHashSet<>();
    private final Set<String> sites = new HashSet<>();

    /** Takes the methods to use where a site has several series of discharge. */
    public WaterMlScan(Observations observations, List<String> chosen) {
        this.observations = observations;
        this.chosen = chosen;
    }

    public void read(Path file) throws IOException {
        observations.expectNoThousands();
        Document.read(file, "timeSeries", this::read);
        if (sites.isEmpty() && !others.isEmpty()) {
            throw NotFlows.error(
                    others.stream().limit(5).map(Quantity::described).collect(Collectors.joining(", ")),
                    "download daily mean discharge (parameter 00060, statistic 00003)");
        }
        stations.forEach(station -> station.absorb(chosen::contains, "name one under columns"));
        sitesWithout.removeAll(sites);
        sitesWithout.forEach(site ->
                observations.warn("site " + Row.quoted(site) + " has no daily mean discharge, and is left out"));
    }

    private void read(Node series) {
        String site = series.textAt("sourceInfo", "siteCode");
        String code = series.textAt("variable", "variableCode");
        String name = series.textAt("variable", "variableName");
        String unit = Stream.of("unitCode", "unitAbbreviation", "unitName")
                .flatMap(key -> Units.find(series.textAt("variable", "unit", key)).stream())
                .findFirst()
                .orElse(code.equals(DISCHARGE) ? Units.CUBIC_FEET_PER_SECOND : "");
        if (site.isEmpty()) {
            throw series.row().error("this series has no siteCode; download the file again");
        }
        boolean isFlow = code.matches("\\d{5}")
                ? code.equals(DISCHARGE)
                : Units.convertible().contains(unit);
        String statistic = series.textAt("variable", "options", "option", "optionCode");
        if (!isFlow || !STATISTICS.contains(statistic)) {
            others.add(isFlow ? "statistic " + statistic : name.isEmpty() ? "parameter " + code : name);
            sitesWithout.add(site);
            return;
        }
        sites.add(site);
        observations.declareMissing(List.of(series.textAt("variable", "noDataValue")));
        Series station = observations.station(site);
        for (Node block : series.all("values").toList()) {
            String method = block.textAt("method", "methodID");
            block.all("value").forEach(value -> {
                Series branch = station.branch(method);
                Row row = value.row();
                branch.stateUnit(unit, row);
                observations.add(branch, value.textAt("dateTime"), row, 0);
                stations.add(station);
            });
        }
        if (!stations.contains(station)) {
            observations.drop(station);
        }
    }
}
