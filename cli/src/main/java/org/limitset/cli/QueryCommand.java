package org.limitset.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.engine.study.Query;
import org.limitset.io.internal.questions.Queries;
import org.limitset.io.internal.results.Ask;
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
final class QueryCommand implements Runnable {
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

    @Option(
            names = "--life",
            paramLabel = "YEARS",
            description = "Add the chance of at least one such flood in so many years.")
    private @Nullable Integer life;

    @Option(names = "--name", paramLabel = "NAME", description = "What to call the answer (default: query).")
    private String name = "query";

    @Mixin
    private Answering answering = new Answering();

    @Mixin
    private SavedModel saved = new SavedModel();

    @Override
    public void run() {
        Query query = query();
        if (life != null && !given.isEmpty()) {
            throw new InputException("--life does not go with --given, since a conditional chance has no time in it");
        }
        Queries.Request request = new Queries.Request(query, Optional.ofNullable(life));
        answering.print(main, saved.open(main), List.of(new Ask<>(new Queries(), List.of(request))), "/queries/0");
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
