package org.limitset.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.limitset.api.InputException;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Uplift;

/** Levels as they are typed on the command line. A station's name may itself hold commas and equals signs. */
final class LevelList {
    private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)";
    private static final Pattern LEVEL = Pattern.compile("\\s*(.+?)\\s*=\\s*" + NUMBER + "([xy]?)\\s*(?:,|$)");
    private static final Pattern BARE = Pattern.compile("\\s*" + NUMBER + "([xy]?)\\s*");
    private static final Pattern TOTAL = Pattern.compile("(.+)=\\s*" + NUMBER + "\\s*");

    /** One of the methods that add a level to a query. */
    @FunctionalInterface
    interface Part {
        Query add(Query query, String station, Level level);
    }

    private LevelList() {}

    static Query addTo(Query start, String flag, List<String> lists, Part part) {
        Query query = start;
        for (String list : lists) {
            Matcher matcher = LEVEL.matcher(list);
            do {
                if (!matcher.lookingAt()) {
                    throw new InputException(
                            flag + ": '" + list.substring(matcher.regionStart())
                                    + "' is not STATION=LEVEL; write levels as in s02=3200,s13=100y, with no thousands separator");
                }
                query = part.add(query, matcher.group(1), level(flag, matcher.group(2), matcher.group(3)));
            } while (matcher.region(matcher.end(), list.length()).regionStart() < list.length());
        }
        return query;
    }

    /** Reads plain numbers by name, as in an example. */
    static Map<String, Double> numbers(String flag, List<String> lists, String example) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (String list : lists) {
            Matcher matcher = LEVEL.matcher(list);
            do {
                if (!matcher.lookingAt() || !matcher.group(3).isEmpty()) {
                    throw new InputException(flag + ": '" + list.substring(matcher.regionStart())
                            + "' is not NAME=NUMBER; write it as in " + example);
                }
                if (numbers.put(matcher.group(1), Double.valueOf(matcher.group(2))) != null) {
                    throw new InputException(flag + " names '" + matcher.group(1) + "' twice; give it once");
                }
            } while (matcher.region(matcher.end(), list.length()).regionStart() < list.length());
        }
        return numbers;
    }

    /** Reads a factor for all stations, factors by station, or both. */
    static Uplift uplift(List<String> lists) {
        Map<Boolean, List<String>> bare = lists.stream()
                .collect(Collectors.partitioningBy(list -> list.strip().matches(NUMBER)));
        List<String> all = bare.getOrDefault(true, List.of());
        if (all.size() > 1) {
            throw new InputException("--uplift has two factors for all stations; give one");
        }
        return new Uplift(
                all.isEmpty() ? 1 : Double.parseDouble(all.get(0)),
                numbers("--uplift", bare.getOrDefault(false, List.of()), "1.25, or a=1.3,b=1.2"));
    }

    /** Reads one level that is for no station in particular. */
    static Level level(String flag, String text) {
        Matcher matcher = BARE.matcher(text);
        if (!matcher.matches()) {
            throw new InputException(
                    flag + ": '" + text + "' is not a level; write a flow, or a return period such as 2y");
        }
        return level(flag, matcher.group(1), matcher.group(2));
    }

    /** Reads a return period, with or without its y. */
    static double years(String flag, String text) {
        Matcher matcher = BARE.matcher(text);
        if (!matcher.matches() || matcher.group(2).equals("x")) {
            throw new InputException(
                    flag + ": '" + text + "' is not a return period; write a number of years, such as 100");
        }
        return level(flag, matcher.group(1), "y").value();
    }

    private static Level level(String flag, String number, String scale) {
        double value = Double.parseDouble(number);
        try {
            return switch (scale) {
                case "y" -> Level.returnPeriod(value);
                case "x" -> Level.exponential(value);
                default -> Level.flow(value);
            };
        } catch (InputException e) {
            throw e.at(flag);
        }
    }

    static Query addTotal(Query query, String total) {
        Matcher matcher = TOTAL.matcher(total);
        if (!matcher.matches()) {
            throw new InputException(
                    "--total: '" + total + "' is not a sum and its level; write it as in s02+s13=9000");
        }
        // A plus sign that begins a name is part of it.
        return query.total(
                Arrays.stream(matcher.group(1).split("(?<=[^+])\\+", -1))
                        .map(String::strip)
                        .toList(),
                Double.parseDouble(matcher.group(2)));
    }
}
