package org.limitset.io.internal.study;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;

/** A table of where stations are: an id, a latitude and a longitude in decimal degrees, and perhaps a name. */
public final class Locations {

    private static final Pattern LATITUDE = heading("lat|latitude|latitud|breite|breitengrad");
    private static final Pattern LONGITUDE = heading("lon|long|lng|longitude|longitud|länge|laenge|längengrad");
    private static final Pattern NAME = heading("name|nom|nombre|nm");
    private static final Pattern ID = heading("id|station|site|code|gauge|number|no");
    private static final Pattern DEGREES =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:E[-+]?\\d{1,2})?) *°? *([NSEW]?)");
    private static final Pattern BLANK = Pattern.compile("(?i)|-|na|n/a|#n/a|nan|null|none");
    private static final int STATIONS_NAMED = 5;

    /**
     * Where one station is.
     *
     * @param station its name in the data
     * @param label the name that the table gives it, or an empty text
     */
    public record Place(String station, String label, double latitude, double longitude) {}

    private final Path file;
    private final List<SmallTable.Line> rows;
    private final List<String> headings;
    private final int latitude;
    private final int longitude;

    private Locations(Path file) {
        List<SmallTable.Line> lines = SmallTable.fromHeader(
                file,
                Locations::isHeader,
                "no line has headings for latitude and longitude; begin the table with id,latitude,longitude");
        this.file = file;
        this.rows = lines.subList(1, lines.size());
        this.headings = lines.get(0).cells();
        this.latitude = column(headings, LATITUDE);
        this.longitude = column(headings, LONGITUDE);
    }

    /**
     * Returns the places of some stations, in their order. Rows for other stations are passed over.
     *
     * @param warnings takes a line that names the stations with no place
     * @throws InputException if a coordinate is bad, or no station has a place
     */
    public static List<Place> read(Path file, List<String> stations, Consumer<String> warnings) {
        return new Locations(file).of(stations, warnings);
    }

    private List<Place> of(List<String> stations, Consumer<String> warnings) {
        Function<String, Optional<String>> station = matcher(stations);
        int id = idColumn(station);
        int label = column(headings, NAME);
        Map<String, Place> places = new HashMap<>();
        Map<String, Integer> blank = new HashMap<>();
        for (SmallTable.Line row : rows) {
            station.apply(row.cell(id)).ifPresent(name -> {
                if (row.overflows(headings.size())) {
                    throw row.error(
                            "it has more cells than there are headings; put quotes round a name or a number that holds a comma");
                }
                double north = degrees(row, latitude, "latitude", "NS", 90);
                double east = degrees(row, longitude, "longitude", "EW", 360);
                if (Double.isNaN(north + east)) {
                    blank.put(name, row.number());
                    return;
                }
                Place earlier = places.putIfAbsent(
                        name, new Place(name, label < 0 || label == id ? "" : row.cell(label), north, east));
                if (earlier != null && (earlier.latitude != north || earlier.longitude != east)) {
                    throw row.error("station '" + name + "' already has another location; keep one");
                }
            });
        }
        List<String> missing = stations.stream()
                .filter(name -> !places.containsKey(name))
                .map(name -> "'" + name + "'"
                        + (blank.containsKey(name) ? " (a coordinate is missing on line " + blank.get(name) + ")" : ""))
                .toList();
        String some = String.join(", ", missing.subList(0, Math.min(STATIONS_NAMED, missing.size())))
                + (missing.size() > STATIONS_NAMED ? " and " + (missing.size() - STATIONS_NAMED) + " more" : "");
        if (places.isEmpty()) {
            throw new InputException(
                    file + ": no station has a location; one column must name them as the flows do: " + some);
        }
        if (!missing.isEmpty()) {
            warnings.accept(file + " has no location for " + (missing.size() == 1 ? "station " : "stations ") + some
                    + ", which the map leaves out");
        }
        return stations.stream()
                .flatMap(name -> Stream.ofNullable(places.get(name)))
                .toList();
    }

    /** Returns the column that names the most stations; of equals, one headed as an id. */
    private int idColumn(Function<String, Optional<String>> station) {
        return IntStream.range(0, headings.size())
                .filter(column -> column != latitude && column != longitude)
                .boxed()
                .max(Comparator.<Integer>comparingLong(column -> rows.stream()
                                .flatMap(row -> station.apply(row.cell(column)).stream())
                                .distinct()
                                .count())
                        .thenComparing(
                                column -> ID.matcher(headings.get(column)).matches())
                        .thenComparing(column -> !headings.get(column).isEmpty()))
                .orElseThrow(() -> new InputException(file + ": there is no column of stations; add one headed id"));
    }

    /** A name may have lost its letter case, or its leading zeros in a spreadsheet, if that leaves no doubt. */
    private static Function<String, Optional<String>> matcher(List<String> stations) {
        UnaryOperator<String> loose = name -> name.toLowerCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
        Map<String, List<String>> alike = stations.stream().collect(Collectors.groupingBy(loose));
        return name -> {
            List<String> found = alike.getOrDefault(loose.apply(name), List.of());
            return found.size() == 1
                    ? Optional.of(found.get(0))
                    : Optional.of(name).filter(found::contains);
        };
    }

    /** Returns a coordinate, or NaN if its cell is blank. */
    private double degrees(SmallTable.Line row, int column, String name, String hemispheres, int limit) {
        String cell = row.cell(column);
        if (BLANK.matcher(cell).matches()) {
            return Double.NaN;
        }
        Matcher parts =
                DEGREES.matcher(cell.toUpperCase(Locale.ROOT).replace(',', '.').replace('−', '-'));
        if (!parts.matches() || !hemispheres.contains(parts.group(2))) {
            throw row.error("the " + name + " '" + cell + "' is not a number; write decimal degrees, such as -2.705");
        }
        double value = Double.parseDouble(parts.group(1));
        if (value > limit || value < -Math.min(180, limit)) {
            throw row.error("the " + name + " " + cell + " is not from " + -Math.min(180, limit) + " to " + limit
                    + " degrees; check that the columns are not swapped, and hold no grid references");
        }
        return parts.group(2).equals(hemispheres.substring(1)) ? -Math.abs(value) : value;
    }

    private static boolean isHeader(List<String> cells) {
        int north = column(cells, LATITUDE);
        int east = column(cells, LONGITUDE);
        return north >= 0 && east >= 0 && north != east;
    }

    /** Returns the column with the shortest heading that holds a word, or −1. */
    private static int column(List<String> headings, Pattern word) {
        return IntStream.range(0, headings.size())
                .filter(column -> word.matcher(headings.get(column)).matches())
                .boxed()
                .min(Comparator.comparingInt(column -> headings.get(column).length()))
                .orElse(-1);
    }

    private static Pattern heading(String words) {
        return Pattern.compile("(?iu)(.*\\P{L})?(decimal)?(" + words + ")(\\P{L}.*)?");
    }
}
