package org.limitset.plugins.readers.internal.netcdf;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.api.internal.NotFlows;
import org.limitset.api.internal.Units;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Series;
import org.limitset.plugins.readers.internal.table.Quantity;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Row;

/**
 * Finds the flows among a file's variables. They run over time alone, or over stations and time in either order, or lie
 * end to end in one of the CF conventions' two ragged arrays.
 */
public final class TimeSeries {
    private static final Row NO_LINE = Row.of(0, List.of());
    private static final Pattern GRID =
            Pattern.compile("(?i)r?(lat|lon)(itude|gitude)?|[xy]|n[xy]|south_north|west_east");
    private static final Pattern ENSEMBLE = Pattern.compile("(?i).*(member|ensemble|reali[sz]ation|lead|step).*");

    private final List<Variable> variables;
    private final List<Variable> times;
    private final Options options;
    private final Observations observations;
    private final Map<Variable, int[]> minutes = new HashMap<>();

    public TimeSeries(List<Variable> variables, Options options, Observations observations) {
        this.variables = variables;
        this.options = options;
        this.observations = observations;
        times = variables.stream()
                .filter(variable -> TimeAxis.is(variable)
                        && variables.stream()
                                .noneMatch(other -> other.text("bounds").equals(variable.name)))
                .sorted(Comparator.comparing((Variable time) -> !time.name.equalsIgnoreCase("time")
                                && !time.text("standard_name").equals("time"))
                        .thenComparing(time -> !time.dimensions.equals(List.of(time.name))))
                .toList();
    }

    /** Reads the flows. A lone station that nothing names gets the given name. */
    public void read(String fileName) {
        if (times.isEmpty()) {
            throw NotFlows.error("no variable of times", "download a time series of daily flows");
        }
        List<Variable> flows = flows();
        for (Variable flow : flows) {
            Quantity.checkExtreme(
                    flow.name + " " + flow.text("cell_methods"),
                    !options.get(Keys.COLUMNS).isEmpty(),
                    observations);
            boolean namesPlace =
                    flows.size() > 1 || options.get(Keys.KNOWN_STATIONS).contains(flow.name);
            read(flow, namesPlace ? Optional.of(flow.name) : Optional.empty(), fileName);
        }
    }

    private Optional<Variable> timeOf(Variable variable) {
        return times.stream()
                .filter(time -> variable.dimensions.containsAll(time.dimensions))
                .findFirst();
    }

    /** Takes the variable that most plainly is the flow. With none, each variable over time alone is a station. */
    private List<Variable> flows() {
        List<Variable> series = variables.stream()
                .filter(variable -> variable.type.isNumeric()
                        && !TimeAxis.is(variable)
                        && timeOf(variable).isPresent())
                .filter(variable -> variable.text("instance_dimension").isEmpty()
                        && times.stream().noneMatch(time -> time.text("bounds").equals(variable.name)))
                .toList();
        List<String> names = series.stream().map(variable -> variable.name).toList();
        List<Variable> best = Keys.positions("variable", options.get(Keys.COLUMNS), names, name -> name).stream()
                .map(series::get)
                .toList();
        int highest = series.stream().mapToInt(TimeSeries::rank).max().orElse(0);
        if (best.isEmpty() && highest == 0) {
            throw NotFlows.error(
                    names.isEmpty() ? "nothing that varies with time" : listed(series),
                    "download discharge, or name its variable under columns");
        }
        boolean chosen = !best.isEmpty();
        best = chosen
                ? best
                : series.stream().filter(variable -> rank(variable) == highest).toList();
        if (best.size() > 1
                && ((!chosen && highest > 2) || best.stream().anyMatch(variable -> variable.dimensions.size() > 1))) {
            throw new InputException("the flow could be any of " + listed(best) + "; name one under columns");
        }
        if (!chosen && highest == 1) {
            observations.warn("nothing says that " + listed(best) + " holds flows, and it is taken to");
        }
        return best;
    }

    /** Returns 0 for what is no flow, 1 for what may be, 2 for some flow, and more for the plain or observed flow. */
    private static int rank(Variable variable) {
        String unit = variable.text("units");
        Quantity named = Quantity.ofName(variable.name);
        String described = variable.text("standard_name") + " " + variable.text("long_name");
        boolean volume = Units.convertible().contains(Units.spell(unit));
        if (named == Quantity.FLOW || (volume && named == Quantity.VALUE)) {
            return volume ? 4 : 3;
        }
        if (Quantity.isLabel(variable.name)
                || !variable.text("flag_meanings").isEmpty()
                || (!volume && (named == Quantity.OTHER || named == Quantity.LETTER))) {
            return 0;
        }
        if (volume || named == Quantity.NAMED_FLOW || Quantity.mentionsFlow(described)) {
            return named == Quantity.VARIANT ? 1 : 2;
        }
        return unit.isEmpty() && !Quantity.isOther(described) ? 1 : 0;
    }

    private static String listed(List<Variable> some) {
        return some.stream()
                        .limit(5)
                        .map(variable -> Quantity.described(variable.name))
                        .collect(Collectors.joining(", "))
                + (some.size() > 5 ? " and more" : "");
    }

    private void read(Variable flow, Optional<String> ownName, String fileName) {
        Variable time = timeOf(flow).orElseThrow();
        // Where each station has its own times, the stations' dimension is the one that has names.
        String along = time.dimensions.stream()
                .min(Comparator.comparing(dimension -> time.dimensions.size() > 1
                        && namesOf(List.of(dimension)).isPresent()))
                .orElseThrow();
        List<String> across = flow.dimensions.stream()
                .filter(dimension -> !dimension.equals(along) && flow.length(dimension) > 1)
                .toList();
        if (across.size() > 1
                || across.stream().anyMatch(GRID.asMatchPredicate().or(ENSEMBLE.asMatchPredicate()))) {
            throw NotFlows.because(
                    Row.quoted(flow.name) + " is a model grid or ensemble, over " + String.join(", ", flow.dimensions)
                            + ", not a record of stations",
                    "extract a series for each station");
        }
        Optional<Variable> ragged = variables.stream()
                .filter(other -> other.text("sample_dimension").equals(along)
                        || (!other.text("instance_dimension").isEmpty() && other.dimensions.equals(List.of(along))))
                .findFirst();
        int length = flow.length(along);
        int count = across.isEmpty() ? 1 : flow.length(across.get(0));
        Flows.checkSize(count, length);
        if (time.length(along) < length) {
            throw new InputException(
                    Row.quoted(flow.name) + " has more values than there are times; download the file again");
        }
        List<String> places = ragged.map(
                        index -> index.text("instance_dimension").isEmpty()
                                ? index.dimensions
                                : List.of(index.text("instance_dimension")))
                .orElse(
                        across.isEmpty()
                                ? flow.dimensions.stream()
                                        .filter(dimension -> !dimension.equals(along))
                                        .toList()
                                : across);
        List<Series> stations =
                stations(flow, ownName.map(List::of).or(() -> namesOf(places)).orElseGet(() -> {
                    if (count > 1 || ragged.isPresent()) {
                        throw new InputException("no variable names the stations along " + Row.quoted(places.get(0))
                                + "; add one, or set station-column to it");
                    }
                    return List.of(fileName);
                }));
        int[] when = minutes.computeIfAbsent(
                time,
                key -> TimeAxis.minutes(
                        time,
                        variables.stream()
                                .filter(other -> other.name.equals(time.text("bounds")))
                                .findFirst()));
        IntToDoubleFunction values = flow.values();
        Optional<int[]> owners = ragged.map(index -> owners(index, length));
        int flowStep = flow.stride(along);
        int timeStep = time.stride(along);
        for (int j = 0; j < count; j++) {
            int flowStart = j == 0 ? 0 : j * flow.stride(across.get(0));
            int timeStart = j == 0 ? 0 : j * time.stride(across.get(0));
            for (int i = 0; i < length; i++) {
                int minute = when[timeStart + i * timeStep];
                int owner = owners.isPresent() ? owners.get()[i] : j;
                if (minute != TimeAxis.NONE && owner >= 0) {
                    observations.add(
                            stations.get(owner),
                            minute,
                            observations.flow(values.applyAsDouble(flowStart + i * flowStep)),
                            NO_LINE);
                }
            }
        }
    }

    private List<Series> stations(Variable flow, List<String> names) {
        if (names.contains("") || Set.copyOf(names).size() < names.size()) {
            throw new InputException(
                    "the stations' names are empty or repeated; set station-column to a variable that tells them apart");
        }
        if (flow.text("units").isEmpty()
                && !flow.text("unit").isEmpty()
                && options.get(Keys.UNIT).isEmpty()) {
            observations.warn(Row.quoted(flow.name) + " has no units, but a note of " + Row.quoted(flow.text("unit"))
                    + "; if that is right, set unit to it");
        }
        List<Series> stations = names.stream().map(observations::station).toList();
        stations.forEach(station -> station.stateUnit(Units.spell(flow.text("units")), NO_LINE));
        return stations;
    }

    /** Returns the station of each value of a ragged array, or -1, from an index of them or from a count for each. */
    private static int[] owners(Variable ragged, int length) {
        IntToDoubleFunction values = ragged.values();
        IntStream owners = ragged.text("sample_dimension").isEmpty()
                ? IntStream.range(0, ragged.size())
                        .mapToDouble(values)
                        .mapToInt(index -> Double.isNaN(index) ? -1 : (int) index)
                : IntStream.range(0, ragged.size())
                        .flatMap(j ->
                                IntStream.generate(() -> j).limit((long) Math.min(length, values.applyAsDouble(j))));
        return IntStream.concat(owners, IntStream.generate(() -> -1).limit(length))
                .limit(length)
                .toArray();
    }

    /** Returns the names along one of some dimensions; or, with none, the name of the file's one station. */
    private Optional<List<String>> namesOf(List<String> dimensions) {
        String given = options.get(Keys.STATION_COLUMN);
        List<Variable> labels = variables.stream()
                .filter(variable -> {
                    int rank = variable.dimensions.size() - (variable.type == Type.CHAR ? 1 : 0);
                    return dimensions.isEmpty()
                            ? rank == 0
                            : (rank == 1 && dimensions.contains(variable.dimensions.get(0)));
                })
                .filter(variable ->
                        !TimeAxis.is(variable) && !GRID.matcher(variable.name).matches())
                .toList();
        return Stream.<Predicate<Variable>>of(
                        variable -> variable.name.equals(given),
                        variable -> variable.text("cf_role").equals("timeseries_id"),
                        variable -> variable.name.matches(
                                "(?i)(station|site|gau?ge|basin|feature)?_?(id|no|number|code)s?"),
                        variable -> dimensions.contains(variable.name),
                        variable -> variable.name.matches("(?i)(station|site|gau?ge|basin)(_?name)?s?|names?"))
                .flatMap(sign -> labels.stream().filter(sign))
                .findFirst()
                .map(Variable::names);
    }
}
