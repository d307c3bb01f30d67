package org.limitset.plugins.readers.internal.table;

import java.time.Month;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.limitset.api.internal.NotFlows;

/**
 * What the general reader cannot learn from an agency's files themselves. Each method returns a copy that knows more.
 * Patterns are matched, in any letter case, against the first lines with a space for each delimiter.
 */
public final class Dialect {
    private static final Pattern NOTHING = Pattern.compile("(?!)");
    static final Dialect NONE = new Dialect(Pattern.compile(""));

    private final Pattern mark;
    private final Map<String, String> headings = new HashMap<>();
    private final Map<Pattern, String> codes = new LinkedHashMap<>();
    private final Map<String, Pattern> facts = new LinkedHashMap<>();
    private String unit = "";
    private String lastTitle = "";
    private String revision = "";
    private String content = "";
    private Pattern others = NOTHING;
    private Pattern stations = NOTHING;
    private Pattern subDaily = NOTHING;
    private int page;
    private Optional<Month> yearOfPeaks = Optional.empty();
    private boolean forPeaks;

    private Dialect(Pattern mark) {
        this.mark = mark;
    }

    /** Starts on the files that have a mark. Their numbers have no separator of thousands. */
    public static Dialect marked(String mark) {
        return new Dialect(compile(mark));
    }

    /** Gives the unit of the flows, where the file states none. */
    public Dialect unit(String usual) {
        return with(copy -> copy.unit = usual);
    }

    /** Gives a heading that the general reader knows for one of the agency's. */
    public Dialect heading(String own, String known) {
        return with(copy -> copy.headings.put(Words.of(own), known));
    }

    /** Says in words what a parameter's or a statistic's code stands for. The first that matches counts. */
    public Dialect code(String pattern, String meaning) {
        return with(copy -> copy.codes.put(compile(pattern), meaning));
    }

    /** Takes a pattern's first group for the value of a line {@code key: value} above the table. */
    public Dialect fact(String key, String pattern) {
        return with(copy -> copy.facts.put(key, compile(pattern)));
    }

    /** Names the line after which the data start, where lines above it look like data. */
    public Dialect dataAfter(String line) {
        return with(copy -> copy.lastTitle = line);
    }

    /** Names the column whose highest number marks the row to use, among those for one station and month. */
    public Dialect revisions(String heading) {
        return with(copy -> copy.revision = heading);
    }

    /** Says that these files hold something else, and are to be refused. */
    public Dialect holding(String other) {
        return with(copy -> copy.content = other);
    }

    /** Says that these files hold annual peaks, in water years that begin with a month and are named by their end. */
    public Dialect peaks(Month yearBegins) {
        return with(copy -> copy.yearOfPeaks = Optional.of(yearBegins));
    }

    /** Says that codes of this form stand for something other than daily flow, unless {@link #code} has them. */
    public Dialect otherCodes(String pattern) {
        return with(copy -> copy.others = compile(pattern));
    }

    /** Takes a pattern's first group, in a parameter's code, for its station. */
    public Dialect stationInCode(String pattern) {
        return with(copy -> copy.stations = compile(pattern));
    }

    /** Names the codes of flows that are measured through the day, which yield to a station's daily means. */
    public Dialect subDailyCodes(String pattern) {
        return with(copy -> copy.subDaily = compile(pattern));
    }

    /** Gives the number of rows at which the agency cuts an answer short, unless asked for more. */
    public Dialect page(int rows) {
        return with(copy -> copy.page = rows);
    }

    int page() {
        return page;
    }

    Optional<String> stationIn(String code) {
        return code.length() > Words.LONGEST
                ? Optional.empty()
                : stations.matcher(code).results().findFirst().map(match -> match.group(1));
    }

    boolean isSubDaily(String code) {
        return code.length() <= Words.LONGEST && subDaily.matcher(code).matches();
    }

    Quantity quantityOf(String code) {
        Heading meaning = meaningOf(code);
        return meaning.name().equals(code) && others.matcher(code).matches() ? Quantity.OTHER : meaning.quantity();
    }

    /** Takes a maximum for the flow itself. */
    Dialect forPeaks() {
        return with(copy -> copy.forPeaks = true);
    }

    Optional<Month> yearOfPeaks() {
        return yearOfPeaks;
    }

    private Heading heading(String text) {
        return forPeaks ? Heading.of(text).ofPeaks() : Heading.of(text);
    }

    static Dialect find(List<Dialect> dialects, String head) {
        Dialect found = dialects.stream()
                .filter(dialect -> dialect.mark.matcher(head).find())
                .findFirst()
                .orElse(NONE);
        if (!found.content.isEmpty()) {
            throw NotFlows.because("it holds " + found.content + ", not daily flows", "download those instead");
        }
        return found;
    }

    String usualUnit() {
        return unit;
    }

    String lastTitle() {
        return lastTitle;
    }

    String revisionColumn() {
        return revision;
    }

    Heading headingOf(String cell) {
        return heading(headings.isEmpty() ? cell : headings.getOrDefault(Words.of(cell), cell));
    }

    Heading meaningOf(String code) {
        return heading(codes.entrySet().stream()
                .filter(known -> code.length() <= Words.LONGEST
                        && known.getKey().matcher(code).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(code));
    }

    Map<String, String> factsIn(String head) {
        Map<String, String> found = new LinkedHashMap<>();
        facts.forEach((key, pattern) ->
                pattern.matcher(head).results().findFirst().ifPresent(match -> found.put(key, match.group(1))));
        return found;
    }

    private Dialect with(Consumer<Dialect> change) {
        Dialect copy = new Dialect(mark);
        copy.headings.putAll(headings);
        copy.codes.putAll(codes);
        copy.facts.putAll(facts);
        copy.unit = unit;
        copy.lastTitle = lastTitle;
        copy.revision = revision;
        copy.content = content;
        copy.others = others;
        copy.stations = stations;
        copy.subDaily = subDaily;
        copy.page = page;
        copy.yearOfPeaks = yearOfPeaks;
        copy.forPeaks = forPeaks;
        change.accept(copy);
        return copy;
    }

    private static Pattern compile(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    }
}
