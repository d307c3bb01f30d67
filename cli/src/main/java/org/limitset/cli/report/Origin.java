package org.limitset.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.limitset.engine.result.PluginInfo;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.study.StudyText;

/** Where a result came from, without the folders of the machine that made it. */
public final class Origin {
    private static final Pattern SYNTHETIC = Pattern.compile("synthetic", Pattern.CASE_INSENSITIVE);
    private static final Pattern ABSOLUTE_FOLDER =
            Pattern.compile("(?<![^\\s\"'\\[,(])(?:[A-Za-z]:|~)?[/\\\\]+(?:[^/\\\\\\s\"',<>\\]]+[/\\\\]+)++");

    private final Provenance provenance;

    Origin(Provenance provenance) {
        this.provenance = provenance;
    }

    public String name() {
        return provenance.inputs().get(0).name();
    }

    public String studyText() {
        return withoutAbsoluteFolders(provenance.studyText());
    }

    /** Returns the comment with which the study file begins, if any. */
    public String comment() {
        return studyText()
                .strip()
                .lines()
                .takeWhile(line -> line.startsWith("#"))
                .filter(line -> !line.strip().equals(StudyText.FIRST_LINE))
                .map(line -> line.replaceFirst("#+", "").strip())
                .collect(Collectors.joining(" "));
    }

    /** Returns the files that have the word "synthetic" in their name or their first lines, or anywhere in a study. */
    public List<String> callingThemselvesSynthetic() {
        return provenance.inputs().stream()
                .filter(input -> !input.format().equals(Provenance.Input.FRAME))
                .filter(input -> input.synthetic()
                        || SYNTHETIC
                                .matcher(input.name() + " " + (input.format().equals("study") ? studyText() : ""))
                                .find())
                .map(Provenance.Input::name)
                .toList();
    }

    /** Returns the name of the file of locations. */
    public String locations() {
        return provenance.inputs().stream()
                .filter(input -> input.format().equals(Provenance.Input.LOCATIONS))
                .map(Provenance.Input::name)
                .collect(Collectors.joining());
    }

    public TextTable inputs() {
        return new TextTable(
                List.of("File", "Read as", "SHA-256"),
                "lll",
                provenance.inputs().stream()
                        .map(input -> List.of(input.name(), input.format(), input.sha256()))
                        .toList());
    }

    public TextTable versions() {
        Map<List<String>, String> jars = provenance.plugins().stream()
                .collect(Collectors.groupingBy(
                        plugin -> List.of(plugin.jar().replaceFirst(".*[/\\\\](?=.)", ""), plugin.version()),
                        LinkedHashMap::new,
                        Collectors.mapping(PluginInfo::name, Collectors.joining(", "))));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("limitset", Provenance.version(), "")));
        jars.forEach((jar, plugins) -> rows.add(List.of(jar.get(0), jar.get(1), plugins)));
        return new TextTable(List.of("Software", "Version", "Plugins"), "lll", rows);
    }

    /** Returns a message in which the inputs go by their names alone. */
    String withoutFolders(String message) {
        String text = message;
        for (Provenance.Input input : provenance.inputs()) {
            text = text.replace(input.path().toString(), input.name());
        }
        return withoutAbsoluteFolders(text);
    }

    /** The inputs' own folders go first, since only they are known to end where they do when they hold spaces. */
    private String withoutAbsoluteFolders(String text) {
        String shortened = text;
        for (Path input : provenance.paths()) {
            Path folder = input.getParent();
            if (input.isAbsolute() && folder != null && folder.getNameCount() > 1) {
                shortened = shortened.replace(folder.toString(), "…");
            }
        }
        return ABSOLUTE_FOLDER.matcher(shortened).replaceAll("…/");
    }
}
