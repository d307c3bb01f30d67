package org.limitset.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.engine.Diagnostics;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.PluginInfo;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Watcher;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

/**
 * Studies side by side, as tables for files.
 *
 * @param candidates the studies, in the order given
 */
public record Comparison(List<Candidate> candidates) {
    /** Takes a name for each outcome, and the families to rank, or none for all. */
    public static Comparison of(List<String> names, List<Outcome> outcomes, List<String> families, Watcher watcher) {
        List<Candidate> candidates = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            Diagnostics diagnostics = outcome.model().diagnostics();
            int groups = candidates.stream().mapToInt(Candidate::group).max().orElse(0);
            int group = candidates.stream()
                    .filter(other ->
                            diagnostics.sharesExceedancesWith(other.outcome().model()))
                    .mapToInt(Candidate::group)
                    .findFirst()
                    .orElse(groups + 1);
            Diagnostics.Refits refits = outcome.model().isJoint() ? Diagnostics.Refits.ALL : Diagnostics.Refits.ROUTINE;
            candidates.add(new Candidate(
                    names.get(candidates.size()),
                    outcome,
                    group,
                    watcher.watchShares("families", done -> diagnostics.compareFamilies(families, done)),
                    watcher.watchShares("across tau", done -> diagnostics.acrossTau(refits, done)),
                    diagnostics.rankMargins()));
        }
        return new Comparison(candidates);
    }

    /** Returns those of a study's questions whose answers a comparison shows. */
    public static List<Ask<?, ?>> asks(Model model) {
        return Ask.by(model, model.study(), List.of("queries", "chi"));
    }

    /** Refuses a family that is not loaded, naming the flag or argument that listed it. */
    public static void requireKnown(Limitset limitset, List<String> families, String place) {
        List<String> known = limitset.plugins().stream()
                .filter(plugin -> plugin.kind().equals("gauge"))
                .map(PluginInfo::name)
                .toList();
        for (String family : families) {
            if (!known.contains(family) && !family.equals(Study.AUTO)) {
                throw InputException.unknown("gauge", family, known).at(place);
            }
        }
    }

    /**
     * Returns the tables named studies, queries, families, across-tau, network-families, family-answers and
     * margin-families, each with a first column for the study.
     */
    public List<Table> tables() {
        return List.of(
                stacked(this::fit),
                stacked(Comparison::queries),
                stacked(candidate -> candidate.families().get(0)),
                stacked(Candidate::sweep),
                stacked(candidate -> candidate.families().get(1)),
                stacked(candidate -> candidate.families().get(2)),
                stacked(Candidate::margins));
    }

    /** Returns each table as a list of objects, and the remarks on AIC. */
    public JsonNode json() {
        ObjectNode json = Json.object().put("format", 1);
        for (Table table : tables()) {
            json.set(Sheet.key(table.name()), Json.array(table.rows(), row -> object(table.columns(), row)));
        }
        json.set("remarks", Json.texts(remarks()));
        return json.set("warnings", Json.texts(warnings()));
    }

    /** Returns each warning once, after the names of the studies that it is about. */
    public List<String> warnings() {
        Map<String, Set<String>> studies = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            for (String warning : candidate.outcome().warnings()) {
                studies.computeIfAbsent(candidate.origin().withoutFolders(warning), first -> new LinkedHashSet<>())
                        .add(candidate.name());
            }
        }
        return studies.entrySet().stream()
                .map(each -> String.join(", ", each.getValue()) + ": " + each.getKey())
                .toList();
    }

    /** Says which of the studies' AICs can be compared, and how far. */
    public List<String> remarks() {
        Collection<List<Candidate>> groups = candidates.stream()
                .collect(Collectors.groupingBy(Candidate::group, TreeMap::new, Collectors.toList()))
                .values();
        List<String> remarks = new ArrayList<>();
        for (List<Candidate> group : groups) {
            String names = group.stream().map(Candidate::name).collect(Collectors.joining(" and "));
            if (group.size() > 1) {
                remarks.add(names
                        + " have the same exceedances and thresholds, so their AICs can be compared: lower is better.");
                group.stream()
                        .map(candidate -> candidate.note("studies"))
                        .filter(note -> !note.isEmpty())
                        .distinct()
                        .forEach(remarks::add);
            } else if (groups.size() > 1) {
                remarks.add("The AIC of " + names
                        + " cannot be compared with any other here: its exceedances or thresholds differ.");
            }
        }
        if (groups.stream().filter(group -> group.size() > 1).count() > 1) {
            remarks.add("AICs cannot be compared between those groups, whose exceedances or thresholds differ.");
        }
        return remarks;
    }

    /** Returns how far a study's AIC is above the lowest of its group, or NaN if it is alone in it. */
    double excess(Candidate candidate) {
        double[] group = candidates.stream()
                .filter(other -> other.group() == candidate.group())
                .mapToDouble(other -> other.outcome().model().fit().aic())
                .sorted()
                .toArray();
        return group.length > 1 ? candidate.outcome().model().fit().aic() - group[0] : Double.NaN;
    }

    private Table fit(Candidate candidate) {
        Model model = candidate.outcome().model();
        GaugeFit fit = model.fit();
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("stations", model.events().stations().size());
        row.put("events", model.events().flows().rows());
        row.put("threshold", fit.threshold().toString());
        row.put("tau", model.study().tau());
        row.put("fit", Keyword.of(fit.method()));
        row.put("exceedances", fit.exceedances());
        row.put("parameters", fit.freeParameters());
        row.put("nll", fit.nll());
        row.put("aic", fit.aic());
        row.put("group", candidate.group());
        row.put("delta_aic", excess(candidate));
        return new Table("studies", List.copyOf(row.keySet()), List.of(List.copyOf(row.values())));
    }

    private static Table queries(Candidate candidate) {
        return Frame.named(candidate.outcome().results().tables(), "queries")
                .only("name", "question", "estimator", "per_event", "annual", "return_period")
                .named("queries");
    }

    private Table stacked(Function<Candidate, Table> tableOf) {
        Table first = tableOf.apply(candidates.get(0));
        return new Table(
                first.name(),
                Stream.concat(Stream.of("study"), first.columns().stream()).toList(),
                candidates.stream()
                        .flatMap(candidate -> tableOf.apply(candidate).rows().stream()
                                .map(row -> Stream.concat(Stream.of(candidate.name()), row.stream())
                                        .toList()))
                        .toList());
    }

    private static JsonNode object(List<String> columns, List<Object> row) {
        ObjectNode json = Json.object();
        for (int c = 0; c < columns.size(); c++) {
            String key = Sheet.key(columns.get(c));
            if (!(row.get(c) instanceof Number number)) {
                json.put(key, row.get(c).toString());
            } else if (number.doubleValue() == number.intValue()) {
                json.put(key, number.intValue());
            } else {
                json.set(key, Json.number(number.doubleValue()));
            }
        }
        return json;
    }
}
