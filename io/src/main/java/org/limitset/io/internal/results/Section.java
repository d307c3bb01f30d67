package org.limitset.io.internal.results;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * One thing that a reader is shown, on the console and in the report. Any part may be empty.
 *
 * @param title what it is called
 * @param subject what was asked, in words that follow the title and a colon
 * @param headline the one figure to remember, and then what it means; the report sets these apart
 * @param facts figures in words, by their labels
 * @param sheet a table
 * @param notes sentences to follow it
 * @param stations those that it is about; none if it is about all
 * @param warnings reasons to doubt it
 * @param detail whether a summary of many results leaves it out
 */
public record Section(
        String title,
        String subject,
        List<String> headline,
        Map<String, String> facts,
        Sheet<?> sheet,
        List<String> notes,
        List<String> stations,
        List<String> warnings,
        boolean detail) {

    public Section(String title, String subject, Sheet<?> sheet) {
        this(title, subject, List.of(), Map.of(), sheet, List.of(), List.of(), List.of(), false);
    }

    /** Returns what was asked, as a sentence. A station that begins it keeps its spelling. */
    public String sentence() {
        boolean named = stations.stream().anyMatch(station -> subject.startsWith(station + " "));
        return subject.isEmpty() ? "" : (named ? subject : Words.capitalised(subject)) + ".";
    }

    public Section stating(List<String> lines, Map<String, String> labelled) {
        return new Section(title, subject, lines, labelled, sheet, notes, stations, warnings, detail);
    }

    public Section noting(List<String> sentences) {
        return new Section(title, subject, headline, facts, sheet, sentences, stations, warnings, detail);
    }

    public Section about(Collection<String> names, List<String> doubts) {
        return new Section(title, subject, headline, facts, sheet, notes, List.copyOf(names), doubts, detail);
    }

    public Section asDetail() {
        return new Section(title, subject, headline, facts, sheet, notes, stations, warnings, true);
    }
}
