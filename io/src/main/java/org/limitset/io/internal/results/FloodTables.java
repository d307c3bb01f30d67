package org.limitset.io.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.ScenarioSummary;
import org.limitset.engine.result.Table;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.Design;

/** Return levels, totals, design floods, scenarios and footprints as tables, with a row for each station's flow. */
public final class FloodTables {

    private FloodTables() {}

    public static Table returnLevels(Floods floods) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < floods.levels().size(); i++) {
            ReturnLevel level = floods.levels().get(i);
            rows.add(ResultTables.row(
                    List.of(level.station(), floods.unit(level.station()), level.years()), floods.level(i)));
        }
        return table("return-levels", "station unit years flow lower upper", rows);
    }

    public static Table totals(Floods floods) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < floods.totals().size(); i++) {
            TotalLevel total = floods.totals().get(i);
            Figure sum = floods.total(i);
            total.split()
                    .forEach(part -> rows.add(List.of(
                            String.join("+", Floods.stations(total)),
                            total.unit(),
                            total.years(),
                            sum.estimate(),
                            sum.lower(),
                            sum.upper(),
                            part.station(),
                            part.flow(),
                            part.years())));
        }
        return table("totals", "total unit years flow lower upper station station_flow station_years", rows);
    }

    /** Point 0 is a design's most likely one, and the rest are its curve. */
    public static Table designs(Floods floods) {
        List<List<Object>> rows = new ArrayList<>();
        for (int d = 0; d < floods.designs().size(); d++) {
            Design design = floods.designs().get(d).design();
            List<List<ReturnLevel>> points = floods.points(d);
            for (int point = 0; point < points.size(); point++) {
                for (int j = 0; j < design.stations().size(); j++) {
                    ReturnLevel level = points.get(point).get(j);
                    rows.add(ResultTables.row(
                            List.of(
                                    design.name(),
                                    design.years(),
                                    design.either() ? "either" : "together",
                                    point,
                                    level.station(),
                                    floods.unit(level.station()),
                                    level.years()),
                            floods.flow(d, point, j)));
                }
            }
        }
        return table("designs", "name years exceeded point station unit station_years flow lower upper", rows);
    }

    public static Table scenarios(List<ScenarioSummary> scenarios, Map<String, String> units) {
        return table(
                "scenarios",
                "name station unit given flow flow_lower flow_upper years years_lower years_upper",
                scenarios.stream()
                        .flatMap(summary -> summary.stations().stream().map(range -> {
                            String station = range.median().station();
                            return List.<Object>of(
                                    summary.scenario().name(),
                                    station,
                                    units.getOrDefault(station, ""),
                                    summary.scenario().given().containsKey(station) ? 1 : 0,
                                    range.median().flow(),
                                    range.lower().flow(),
                                    range.upper().flow(),
                                    range.median().years(),
                                    range.lower().years(),
                                    range.upper().years());
                        }))
                        .toList());
    }

    public static Table footprints(List<Footprint> footprints) {
        return table(
                "footprints",
                "years stations per_event annual return_period observed expected",
                footprints.stream()
                        .flatMap(footprint -> footprint.extents().stream()
                                .map(extent -> List.<Object>of(
                                        footprint.years(),
                                        extent.stations(),
                                        extent.perEvent(),
                                        extent.annual(),
                                        1 / extent.annual(),
                                        extent.observed(),
                                        extent.expected())))
                        .toList());
    }

    /** Returns every level of some queries, as a flow and as a return period. */
    public static Table queryLevels(List<Finding> findings) {
        List<List<Object>> rows = new ArrayList<>();
        for (Finding finding : findings) {
            List<ReturnLevel> levels = finding.answer().levels();
            for (int i = 0; i < levels.size(); i++) {
                ReturnLevel level = levels.get(i);
                rows.add(List.of(
                        finding.query().name(),
                        finding.role(i),
                        level.station(),
                        finding.unit(level.station()),
                        level.flow(),
                        level.years()));
            }
        }
        return table("query-levels", "name role station unit flow years", rows);
    }

    private static Table table(String name, String columns, List<List<Object>> rows) {
        return new Table(name, List.of(columns.split(" ", -1)), rows);
    }
}
