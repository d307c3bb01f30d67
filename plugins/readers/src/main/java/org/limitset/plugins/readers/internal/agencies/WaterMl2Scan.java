package org.limitset.plugins.readers.internal.agencies;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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

/** The observations of a WaterML 2 document. Each has a place, a property, and a series of times and values. */
public final class WaterMl2Scan {
    private static final Pattern SURVEY_SITE =
            Pattern.compile("USGS\\.(\\d{8,15})(?:\\.(\\d{5})\\.(\\d+)\\.(\\d{5}))?");

    private final Observations observations;
    private final List<String> chosen;
    private final String fileName;
    private final Set<String> others = new LinkedHashSet<>();
    private final Set<Series> stations = new LinkedHashSet<>();

    /** Takes the series to use where a site has several, and the name for one whose place has none. */
    public WaterMl2Scan(Observations observations, List<String> chosen, String fileName) {
        this.observations = observations;
        this.chosen = chosen;
        this.fileName = fileName;
    }

    public void read(Path file) throws IOException {
        observations.expectNoThousands();
        Document.read(file, "OM_Observation", this::read);
        String listed = others.stream().limit(5).collect(Collectors.joining(", "));
        if (stations.isEmpty()) {
            throw NotFlows.error(others.isEmpty() ? "no observation" : listed, "download daily mean discharge");
        }
        if (!others.isEmpty()) {
            observations.warn("series of " + listed + " are not daily flows, and are left out");
        }
        stations.forEach(station -> station.absorb(chosen::contains, "name one under columns"));
    }

    private void read(Node observation) {
        Node series =
                observation.all("result", "MeasurementTimeseries").findFirst().orElse(observation);
        Node usual = series.all("defaultPointMetadata", "DefaultTVPMeasurementMetadata")
                .findFirst()
                .orElse(series);
        String property = label(observation, "observedProperty");
        String unit = Units.spell(label(usual, "uom"));
        Optional<MatchResult> survey =
                SURVEY_SITE.matcher(observation.textAt("id")).results().findFirst();
        String code = survey.map(site -> site.group(4)).orElse("00003");
        Optional<String> extreme =
                Quantity.extreme(label(usual, "interpolationType") + " " + label(observation, "procedure"));
        if (!Units.convertible().contains(unit) && (!Quantity.mentionsFlow(property) || Quantity.isOther(property))) {
            others.add(Quantity.described(property.isEmpty() ? unit : property));
        } else if (extreme.isPresent() || !WaterMlScan.STATISTICS.contains(code)) {
            others.add(extreme.orElse("statistic " + code));
        } else {
            Series station =
                    observations.station(survey.map(site -> site.group(1)).orElseGet(() -> place(observation)));
            stations.add(station);
            points(
                    series,
                    unit,
                    station.branch(survey.map(site -> site.group(3)).orElseGet(() -> observation.textAt("id"))));
        }
    }

    /** Evenly spaced points may have no times of their own. */
    private void points(Node series, String unit, Series station) {
        Node about = series.all("metadata")
                .flatMap(node -> node.children().stream())
                .findFirst()
                .orElse(series);
        List<Node> points = series.all("point", "MeasurementTVP").toList();
        for (int i = 0; i < points.size(); i++) {
            Node point = points.get(i);
            Row row = Row.of(
                    point.line(),
                    List.of(point.all("value").map(Node::text).findFirst().orElse("")));
            String time = point.textAt("time");
            if (!time.isEmpty() || !row.cell(0).isEmpty()) {
                String own = point.all("metadata", "TVPMeasurementMetadata")
                        .map(node -> label(node, "uom"))
                        .findFirst()
                        .orElse("");
                station.stateUnit(own.isEmpty() ? unit : Units.spell(own), row);
                int minute = time.isEmpty()
                        ? observations.time(about.textAt("baseTime"), row) + i * spacing(about, row)
                        : observations.time(time, row);
                observations.add(station, minute, observations.flow(row, 0, station), row);
            }
        }
    }

    private static int spacing(Node about, Row row) {
        String text = about.textAt("spacing");
        if (!text.matches("P(1D|T\\d{1,2}H|T\\d{1,4}M)")) {
            throw row.error("the points are " + Row.quoted(text) + " apart, and have no times; download daily flows");
        }
        return (int) Duration.parse(text).toMinutes();
    }

    private String place(Node observation) {
        return Stream.of(
                        observation.textAt("featureOfInterest", "MonitoringPoint", "identifier"),
                        observation.textAt("featureOfInterest", "href"),
                        observation.textAt("featureOfInterest", "title"),
                        observation.textAt("featureOfInterest", "MonitoringPoint", "name"))
                .map(WaterMl2Scan::lastStep)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(fileName);
    }

    /** Returns what an element refers to: its code, its title, or the end of its link. */
    private static String label(Node parent, String element) {
        return Stream.of(
                        parent.textAt(element, "code"),
                        parent.textAt(element, "title"),
                        lastStep(parent.textAt(element, "href")))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String lastStep(String link) {
        return link.matches("(?s)(https?:|urn:|#).*") ? link.replaceFirst("(?s).*[/#:=]", "") : link;
    }
}
