package org.limitset.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.engine.Model;
import org.limitset.engine.study.Targets;
import org.limitset.io.internal.questions.LifeLevels;
import org.limitset.io.internal.questions.ReturnLevels;
import org.limitset.io.internal.questions.Totals;
import org.limitset.io.internal.results.Ask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The {@code levels} command. */
@Command(name = "levels", description = "Gives the T-year flows of each station of a saved model, or of a sum.")
final class LevelsCommand implements Runnable {

    @ParentCommand
    private Main main;

    @Option(
            names = "--years",
            paramLabel = "T,...",
            description = "Return periods (default: the study's return-levels).")
    private List<String> years = new ArrayList<>();

    @Option(
            names = "--total",
            paramLabel = "A+B",
            description = "Give the sum of these stations' flows instead, and its typical split; may be repeated.")
    private List<String> totals = new ArrayList<>();

    @Option(names = "--life", paramLabel = "YEARS", description = "With --risk: the life of a structure.")
    private @Nullable Integer life;

    @Option(
            names = "--risk",
            paramLabel = "P",
            description = "Give instead the flows that have this chance, such as 0.1, within that life.")
    private @Nullable Double risk;

    @Mixin
    private Answering answering = new Answering();

    @Mixin
    private SavedModel saved = new SavedModel();

    @Override
    public void run() {
        if (life == null && risk == null) {
            byReturnPeriod();
        } else if (life == null || risk == null || !years.isEmpty() || !totals.isEmpty()) {
            throw new InputException("--life and --risk go together, and in place of --years and --total");
        } else {
            answering.print(
                    main,
                    saved.open(main),
                    List.of(new Ask<>(new LifeLevels(), List.of(new LifeLevels.Request(life, risk)))),
                    "/lifeLevels");
        }
    }

    private void byReturnPeriod() {
        List<Double> asked = years.stream()
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .map(text -> LevelList.years("--years", text))
                .distinct()
                .toList();
        Model model = saved.open(main);
        List<Double> periods = asked.isEmpty() ? model.study().returnLevels() : asked;
        if (periods.isEmpty()) {
            throw new InputException("the model's study lists no return periods; give --years");
        }
        if (totals.isEmpty()) {
            answering.print(main, model, List.of(new Ask<>(new ReturnLevels(), periods)), "/returnLevels");
            return;
        }
        List<Targets.Sum> sums = totals.stream()
                .map(total ->
                        StationList.split("--total", total, '+', model.events().stations()))
                .flatMap(stations -> periods.stream().map(period -> new Targets.Sum(stations, period)))
                .toList();
        answering.print(main, model, List.of(new Ask<>(new Totals(), sums)), "/totals");
    }
}
