package org.limitset.engine.internal.flows;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.limitset.api.Flows;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;
import org.limitset.engine.internal.Stations;

/** Joins tables by date. A station may be spread over several, so long as they agree where they overlap. */
final class Join {

    /** One station's flows in one file. Days are counted from 1970, which is far smaller than a date for each row. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Column(int[] days, Flows table, int position) {}

    private final Map<String, List<Piece<Column>>> stations = new LinkedHashMap<>();
    private final Spellings spellings;
    private final List<int[]> calendars = new ArrayList<>();

    private @Nullable Flows latest;

    Join(List<String> known) {
        spellings = new Spellings(known, false);
    }

    void add(String file, Flows flows) {
        int[] days = new int[flows.dates().size()];
        Arrays.setAll(days, row -> Math.toIntExact(flows.dates().get(row).toEpochDay()));
        calendars.add(days);
        List<String> own = flows.stations().stream().map(Station::name).toList();
        List<String> names = spellings.of(own);
        latest = names.equals(own) ? flows : null;
        for (int j = 0; j < names.size(); j++) {

            stations.computeIfAbsent(names.get(j), key -> new ArrayList<>())
                    .add(new Piece<>(file, flows.stations().get(j).unit(), new Column(days, flows, j)));
        }

        Flows.checkSize(stations.size(), days.length);
    }

    /** Warns of each station that is spread over files under a heading that may say no more than "flow". */
    void warnOfVagueNames(Consumer<String> warnings) {
        stations.forEach((name, pieces) -> {
            if (pieces.size() > 1 && Namesakes.isVague(name)) {
                warnings.accept(
                        Stations.listed(pieces.stream().map(Piece::file).toList()) + ": joined as one station, '" + name
                                + "'; if they are different stations, give each column its station's name");
            }
        });
    }

    Flows flows() {
        if (latest != null && calendars.size() == 1) {
            return latest;
        }
        int[] days = calendar();
        Flows.checkSize(stations.size(), days.length);
        List<Station> headings = new ArrayList<>();
        stations.forEach((name, pieces) -> headings.add(Piece.station(name, pieces)));
        List<List<Piece<Column>>> pieces = List.copyOf(stations.values());
        List<LocalDate> dates =
                Arrays.stream(days).mapToObj(LocalDate::ofEpochDay).toList();
        return Flows.of(headings, dates, j -> column(headings.get(j).name(), pieces.get(j), days));
    }

    private int[] calendar() {
        int first = calendars.stream()
                .filter(days -> days.length > 0)
                .mapToInt(days -> days[0])
                .min()
                .orElse(0);
        BitSet seen = new BitSet();
        for (int[] days : calendars) {
            for (int day : days) {
                seen.set(day - first);
            }
        }
        return seen.stream().map(day -> day + first).toArray();
    }

    private static double[] column(String name, List<Piece<Column>> pieces, int[] days) {
        double[] column = new double[days.length];
        Arrays.fill(column, Double.NaN);
        String[] origin = new String[days.length];
        for (Piece<Column> piece : pieces) {
            Column own = piece.part();
            if (own.days.length == 0) {
                throw new InputException(piece.file() + ": its rows have no dates, so it cannot be joined to other"
                        + " files; leave it out, use it alone, or name its dates with date-column");
            }
            double[] values = own.table.column(own.position);
            int row = 0;
            for (int i = 0; i < own.days.length; i++) {
                while (days[row] != own.days[i]) {
                    row++;
                }
                double value = values[i];
                if (Double.isNaN(column[row])) {
                    column[row] = value;
                    origin[row] = piece.file();
                } else if (!Double.isNaN(value) && !Piece.agree(value, column[row])) {
                    throw new InputException("station '" + name + "' has two flows on "
                            + LocalDate.ofEpochDay(days[row])
                            + ": " + column[row] + " in " + origin[row] + " and " + value + " in " + piece.file()
                            + "; leave one file out, or give different stations different names");
                }
            }
        }
        return column;
    }
}
