package org.limitset.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.cli.output.Summary;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Targets;
import org.limitset.io.internal.results.Finding;
import org.limitset.io.internal.results.ResultsJson;
import org.limitset.io.internal.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The {@code query} command. */
@Command(
        name = "query",
        description = "Puts a new question to a saved model.",
        footer =
                "%nLEVELS is like s02=3200,s13=5000. A level is a flow, a return period such as 100y, or an exponential value such as 9.3x.")
final class QueryCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Option(names = "--exceed", paramLabel = "LEVELS", description = "Levels that are exceeded in one event.")
    private List<String> exceed = new ArrayList<>();

    @Option(names = "--at-least", paramLabel = "K", description = "Ask for only K of those levels.")
    private @Nullable Integer atLeast;

    @Option(names = "--below", paramLabel = "LEVELS", description = "Levels that are not exceeded.")
    private List<String> below = new ArrayList<>();

    @Option(names = "--given", paramLabel = "LEVELS", description = "Levels that are known to be exceeded.")
    private List<String> given = new ArrayList<>();

    @Option(names = "--total", paramLabel = "A+B=FLOW", description = "A level for the sum of some stations' flows.")
    private @Nullable String total;

    @Option(names = "--name", paramLabel = "NAME", description = "What to call the answer (default: query).")
    private String name = "query";

    @Mixin
    private Replicates replicates = new Replicates();

    @Option(names = "--json", description = "Print the answer as JSON.")
    private boolean json;

    @Mixin
    private SavedModel saved = new SavedModel();

    @Override
    public Integer call() {
        Query query = query();
        Model model = saved.open(main);
        Answer answer = model.probability(query);
        Optional<Bootstrap> bootstrap = replicates.run(model, Targets.NONE.withQueries(List.of(query)), main);
        Finding finding = Finding.of(model, query, answer, bootstrap);
        main.out().print(json ? Json.text(ResultsJson.query(finding)) : Summary.of(finding));
        main.warn(model.warnings());
        main.warn(answer.warnings());
        bootstrap.map(Bootstrap::warnings).ifPresent(main::warn);
        return 0;
    }

    private Query query() {
        if (exceed.isEmpty() && below.isEmpty() && total == null) {
            throw new InputException("there is no question; give --exceed STATION=LEVEL,... or --total A+B=FLOW");
        }
        Query query = LevelList.addTo(Query.named(name), "--exceed", exceed, Query::exceed);
        query = LevelList.addTo(query, "--below", below, Query::below);
        query = LevelList.addTo(query, "--given", given, Query::given);
        if (total != null) {
            query = LevelList.addTotal(query, total);
        }
        return atLeast == null ? query : query.atLeast(atLeast);
    }
}
