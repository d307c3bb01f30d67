package org.limitset.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import org.limitset.api.InputException;
import org.limitset.engine.Simulation;
import org.limitset.engine.result.EventSet;
import org.limitset.engine.study.Query;
import org.limitset.io.internal.text.CsvOutput;
import org.limitset.io.internal.text.EventWriter;
import org.limitset.io.internal.text.StagedOutput;

/** Simulated years as the files of the Oasis Loss Modelling Framework. Each station is one of its sections. */
public final class OasisFiles {
    /** The return periods that flood maps commonly have. */
    public static final List<Integer> MAP_YEARS = List.of(2, 5, 10, 20, 50, 100, 200, 500, 1000);

    private OasisFiles() {}

    /**
     * Simulates years into events.csv, occurrence.csv, event_definition.csv, return_periods.csv and section_names.csv. Earlier
     * files of those names are replaced only when all are complete.
     *
     * @param mapYears the return periods of the flood maps between which Oasis is to interpolate
     */
    public static EventSet write(
            Simulation simulation, long years, List<Query> queries, List<Integer> mapYears, Path folder)
            throws IOException {
        int[] maps = mapYears.stream().mapToInt(map -> map).sorted().distinct().toArray();
        if (maps.length == 0 || maps[0] < 2) {
            throw new InputException("flood maps need return periods of 2 years or more, not " + mapYears);
        }
        if (years > Integer.MAX_VALUE) {
            throw new InputException("Oasis can number at most " + Integer.MAX_VALUE + " years, not " + years);
        }
        spareOtherEvents(folder.resolve("events.csv"));
        try (StagedOutput output = StagedOutput.in(folder, List.of())) {
            try (CsvOutput stations =
                    new CsvOutput(output.open("section_names.csv"), List.of("section_id", "station"))) {
                List<String> names = simulation.stations();
                for (int j = 0; j < names.size(); j++) {
                    stations.row(List.of(j + 1, names.get(j)));
                }
            }
            EventSet set = events(simulation.asReturnPeriods(), years, queries, maps, output);
            output.commit();
            return set;
        }
    }

    /** A fitted study's folder has an events.csv too, which holds its record. */
    private static void spareOtherEvents(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            try (BufferedReader text = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
                if (!"event_id".equals(text.readLine())) {
                    throw new InputException(file + " is no Oasis file, and would be replaced; choose another folder");
                }
            }
        }
    }

    private static EventSet events(Simulation periods, long years, List<Query> queries, int[] maps, StagedOutput output)
            throws IOException {
        try (Csv events = new Csv(output, "events", "event_id");
                Csv occurrence = new Csv(output, "occurrence", "event_id,period_no,occ_year,occ_month,occ_day");
                Csv sections = new Csv(output, "return_periods", "event_id,section_id,return_period");
                Csv definition =
                        new Csv(output, "event_definition", "event_id,section_id,rp_from,rp_to,interpolation")) {
            return periods.datedYears(years, queries, new Simulation.DatedSink() {
                private long id;

                @Override
                public void accept(long year, int event, MonthDay date, double[] values) {
                    if (++id > Integer.MAX_VALUE) {
                        throw new InputException("Oasis can number at most " + Integer.MAX_VALUE
                                + " events; simulate fewer years, or keep only the events above a level");
                    }
                    events.rows.cell(id).row();
                    occurrence.rows.cell(id).cell(year).cell(year);
                    occurrence
                            .rows
                            .cell(date.getMonthValue())
                            .cell(date.getDayOfMonth())
                            .row();
                    for (int j = 0; j < values.length; j++) {
                        sections.rows.cell(id).cell(j + 1L).row(values[j]);
                        if (values[j] >= maps[0]) {
                            between(maps, values[j], definition.rows.cell(id).cell(j + 1L));
                        }
                    }
                }
            });
        }
    }

    /** Ends a row with the maps on either side of a return period, and its place between their logarithms. */
    private static void between(int[] maps, double period, EventWriter row) {
        int found = Arrays.binarySearch(maps, (int) period);
        int below = found >= 0 ? found : -found - 2;
        int from = maps[below];
        int to = maps[Math.min(below + 1, maps.length - 1)];
        row.cell(from).cell(to).row(from == to ? 0 : Math.log(period / from) / Math.log((double) to / from));
    }

    /** One open file. */
    private static final class Csv implements AutoCloseable {
        private final OutputStream bytes;
        private final EventWriter rows;

        private Csv(StagedOutput output, String name, String headings) throws IOException {
            this.bytes = output.create(name + ".csv");
            this.rows = new EventWriter(bytes, List.of(headings.split(",", -1)), false);
        }

        @Override
        public void close() throws IOException {
            try (bytes) {
                rows.close();
            }
        }
    }
}
