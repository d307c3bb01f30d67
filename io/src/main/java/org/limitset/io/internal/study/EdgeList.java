package org.limitset.io.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.limitset.api.InputException;
import org.limitset.io.internal.study.SmallTable.Line;

/**
 * A table with two stations on each line. Titles and a header are told from edges by their names, never by their
 * position: a line is an edge if one of its names is a station, or is on another line too.
 */
public final class EdgeList {
    private static final Pattern HEADER_WORD = Pattern.compile(
            "(?i)(from|to|source|target|up|down|upstream|downstream|parent|child|station|site|node|gauge)[ _.-]?(station|site|node|id|[12ab])?|(v|x|col|column)[12]");

    private static final Pattern NUMBERED = Pattern.compile("\\S*\\d\\S*");

    private EdgeList() {}

    /**
     * Returns the pairs of stations, as the file spells them.
     *
     * @param stations the names that are known to be stations, if any are
     */
    public static List<List<String>> read(Path file, Collection<String> stations) {
        return entries(file, stations).stream()
                .map(edge -> edge.items().stream().map(Entry::text).toList())
                .toList();
    }

    static List<Entry> entries(Path file, Collection<String> stations) {
        List<Line> lines = withoutRowNames(SmallTable.read(file));
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known.addAll(stations);
        List<Entry> edges = new ArrayList<>();
        for (Line line : lines.subList(firstEdge(lines, known), lines.size())) {

            List<String> cells = line.cells();
            if (cells.size() < 2 || cells.get(0).isEmpty() || cells.get(1).isEmpty()) {
                throw line.error("an edge needs two stations; start a comment with #");
            }
            if (cells.size() > 2 && !cells.get(2).matches("\\d{0,3}") && known.contains(cells.get(2))) {
                throw line.error("an edge has only two stations; list larger groups under graph.cliques");
            }
            Entry first = Entry.ofText(line.place(), "", cells.get(0));
            edges.add(Entry.ofItems(line.place(), "", List.of(first, first.withText(cells.get(1)))));
        }
        if (edges.isEmpty()) {
            throw new InputException(file + ": there is no edge; put two station names on each line");
        }
        return Entry.ofItems(file.toString(), "", edges).items();
    }

    private static int firstEdge(List<Line> lines, Set<String> known) {
        Map<String, Integer> uses = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        lines.forEach(
                line -> line.cells().stream().limit(2).distinct().forEach(name -> uses.merge(name, 1, Integer::sum)));
        int lastPair = lines.size();
        for (int i = 0; i < lines.size(); i++) {
            List<String> names = lines.get(i).cells().stream()
                    .limit(2)
                    .filter(name -> !name.isEmpty())
                    .toList();
            boolean isPair = lines.get(i).isPair();
            if (names.stream().anyMatch(name -> known.contains(name) || (isPair && uses.getOrDefault(name, 0) > 1))) {
                return i;
            }
            if (isPair
                    && names.stream().allMatch(name -> HEADER_WORD.matcher(name).matches())) {
                return i + 1;
            }
            if (isPair
                    && known.isEmpty()
                    && names.stream().allMatch(name -> NUMBERED.matcher(name).matches())) {
                return i;
            }
            lastPair = isPair ? i : lastPair;
        }
        return lastPair;
    }

    /** R and pandas write a first column of row numbers, under an empty heading. */
    private static List<Line> withoutRowNames(List<Line> lines) {
        boolean numbered = lines.stream()
                .filter(Line::isPair)
                .findFirst()
                .filter(header -> header.cells().get(0).isEmpty())
                .isPresent();
        return numbered
                ? lines.stream()
                        .map(line -> new Line(
                                line.file(),
                                line.number(),
                                line.cells().subList(1, line.cells().size()),
                                line.spaced()))
                        .toList()
                : lines;
    }
}
