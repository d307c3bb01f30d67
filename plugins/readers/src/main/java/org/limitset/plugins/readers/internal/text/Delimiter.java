package org.limitset.plugins.readers.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limitset.api.Options;

/**
 * What separates the cells of a text file.
 *
 * @param character the separator; a space stands for any run of spaces
 * @param spacedQuotes whether there are spaces between separators and quotes
 */
public record Delimiter(char character, boolean spacedQuotes) {
    private static final String CANDIDATES = "\t;|,";
    private static final int LINES = 40;

    /**
     * Takes the first of tab, semicolon, bar and comma that is on most of the lines, since decimal commas may be on all
     * of them too. The last lines of the head are used, which are past any titles.
     */
    public static Delimiter find(String head) {
        List<String> all = head.lines()
                .filter(line -> !line.startsWith("#") && line.chars().anyMatch(Character::isLetterOrDigit))
                .toList();
        List<String> lines = all.subList(Math.max(0, all.size() - LINES), all.size()).stream()
                .map(Delimiter::outsideQuotes)
                .toList();
        long[] counts = CANDIDATES
                .chars()
                .mapToLong(
                        c -> lines.stream().filter(line -> line.indexOf(c) >= 0).count())
                .toArray();
        long most = Arrays.stream(counts).max().orElse(0);
        long spaced = lines.stream().filter(line -> line.indexOf(' ') >= 0).count();
        if (3 * most < spaced && 2 * spaced > lines.size()) {
            return of(' ', head);
        }
        int first = 0;
        while (first < counts.length - 1 && (counts[first] == 0 || counts[first] < 0.6 * most)) {
            first++;
        }
        return of(CANDIDATES.charAt(first), head);
    }

    public static Delimiter find(String head, Options options) {
        String given = options.get(Keys.DELIMITER);
        if (given.length() == 1 && "\"#\n\r".indexOf(given.charAt(0)) < 0) {
            return of(given.charAt(0), head);
        }
        return switch (Keys.choice(options, Keys.DELIMITER, "comma", "semicolon", "tab", "space")) {
            case "comma" -> of(',', head);
            case "semicolon" -> of(';', head);
            case "tab" -> of('\t', head);
            case "space" -> of(' ', head);
            default -> find(head);
        };
    }

    /** Splits a line roughly, without regard to separators inside quotes. */
    public Stream<String> split(String line) {
        return Stream.of(line.split(Pattern.quote(String.valueOf(character)), -1))
                .map(cell -> Row.trim(cell.replace("\"", "")));
    }

    private static Delimiter of(char character, String head) {
        boolean spaced = head.contains(character + " \"") || head.contains("\" " + character);
        return new Delimiter(character, spaced && character > ' ');
    }

    /** Returns a line without its quoted text, its outer spaces, or the tabs that only pad another separator. */
    private static String outsideQuotes(String line) {
        StringBuilder outside = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            quoted ^= c == '"';
            if (!quoted) {
                outside.append(c);
            }
        }
        return outside.toString().strip().replace(",\t", ",").replace(";\t", ";");
    }
}
