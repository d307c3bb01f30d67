package org.limitset.plugins.readers.internal.series;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a source says of a peak, by a word or by the US Geological Survey's code, and what is done about it. */
public enum Qualifier {
    REJECTED("", "rejected", "peaks that their agency rejects are left out"),
    DAM_FAILURE("3", "damfailure", "peaks caused by a dam's failure are left out"),
    OPPORTUNISTIC("O", "opportunistic", "peaks that were measured only by chance, outside the record, are left out"),
    DAILY_MEAN("1", "maxdailymean|dailymean", "some peaks are daily means, and so too low; they are kept"),
    ESTIMATE("2", "estimated?", "some peaks are estimates; they are kept"),
    REGULATED("56", "regulated|unknownregulation", "some peaks are affected by regulation or diversion; they are kept"),
    URBAN("C", "urban\\w*", "some peaks are affected by urbanisation or other change in the catchment; they are kept"),
    LESS("4", "lessthan|<", "some peaks are known only to be below their figure, and are taken as ranges"),
    GREATER("8", "greaterthan|>", "some peaks are known only to be above their figure, and are taken as ranges"),
    HISTORIC("7", "historic(al)?", "some peaks are historic floods, and do not count as gauged years"),
    UNDATED("AB", "(day|month|year|date)unknown", "");

    private final String codes;
    private final Pattern words;
    private final String warning;

    Qualifier(String codes, String words, String warning) {
        this.codes = codes;
        this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
        this.warning = warning;
    }

    /** Reads the Survey's codes, which may be run together, as in 27Bd. */
    public static Set<Qualifier> ofCodes(String cell) {
        return matching(qualifier -> !cell.equals("NA") && cell.chars().anyMatch(c -> qualifier.codes.indexOf(c) >= 0));
    }

    /** Reads a list of words. An item counts only as a whole, so "not rejected" says nothing. */
    public static Set<Qualifier> ofWords(String cell) {
        List<String> items = Stream.of(cell.split("[,;|]|(?<=[A-Z']) (?=[A-Z']{2})", -1))
                .map(item -> item.replaceAll("[^\\p{L}<>]", ""))
                .toList();
        return matching(qualifier -> items.stream().anyMatch(qualifier.words.asMatchPredicate()));
    }

    boolean leavesOut() {
        return compareTo(OPPORTUNISTIC) <= 0;
    }

    /** Returns what the user is told, or an empty text. It has no count, so that many files share one warning. */
    String warning() {
        return warning;
    }

    private static Set<Qualifier> matching(Predicate<Qualifier> test) {
        return Stream.of(values()).filter(test).collect(Collectors.toCollection(() -> EnumSet.noneOf(Qualifier.class)));
    }
}
