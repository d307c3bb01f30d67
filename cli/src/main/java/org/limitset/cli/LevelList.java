package org.limitset.cli;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limitset.api.InputException;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;

/** Levels as they are typed on the command line. A station's name may itself hold commas and equals signs. */
final class LevelList {
    private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)";
    private static final Pattern LEVEL = Pattern.compile("\\s*(.+?)\\s*=\\s*" + NUMBER + "([xy]?)\\s*(?:,|$)");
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
                double value = Double.parseDouble(matcher.group(2));
                Level level = switch (matcher.group(3)) {
                    case "y" -> Level.returnPeriod(value);
                    case "x" -> Level.exponential(value);
                    default -> Level.flow(value);
                };
                query = part.add(query, matcher.group(1), level);
            } while (matcher.region(matcher.end(), list.length()).regionStart() < list.length());
        }
        return query;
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
