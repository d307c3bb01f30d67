package org.limitset.engine;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.Peaks;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Study;

/** The British and American networks, read once, and ways to ask about one station. */
public final class RealRivers {
    private static final Map<String, Flows> READ = new ConcurrentHashMap<>();

    private RealRivers() {}

    static Flows american() {
        return read("data/camels-us/flows.csv.gz");
    }

    static Flows british() {
        return read("data/gb-northwest/flows.csv.gz");
    }

    static Peaks britishPeaks() {
        return Danube.LIMITSET
                .readPeaks(List.of(Danube.shared("data/gb-northwest/peaks.csv")), Map.of())
                .peaks();
    }

    static Study.Builder study(String... stations) {
        return Study.builder().stations(List.of(stations)).learnTree();
    }

    static double flow(Model model, String station, double years) {
        return model.level(station, Level.returnPeriod(years)).flow();
    }

    static double years(Model model, String station, double flow) {
        return model.level(station, Level.flow(flow)).years();
    }

    static boolean warns(Model model, String... words) {
        return model.warnings().stream().anyMatch(warning -> Stream.of(words).allMatch(warning::contains));
    }

    /** Returns every warning but the one that daily means are not peaks, which many sound records get. */
    public static List<String> faults(Model model) {
        return model.warnings().stream()
                .filter(warning -> !warning.startsWith("flows are daily means"))
                .toList();
    }

    /** Returns days from a new year on, at stations a, b, c, … */
    static Flows days(int firstYear, double[]... columns) {
        return SyntheticChain.table(
                columns,
                LocalDate.of(firstYear, 1, 1)
                        .datesUntil(LocalDate.MAX)
                        .limit(columns[0].length)
                        .toList());
    }

    private static Flows read(String file) {
        Path path = Danube.shared(file);
        return READ.computeIfAbsent(
                file, key -> Danube.LIMITSET.read(List.of(path), Map.of()).flows());
    }
}
