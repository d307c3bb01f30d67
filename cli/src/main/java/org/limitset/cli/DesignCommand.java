package org.limitset.cli;

import java.util.ArrayList;
import java.util.List;
import org.limitset.api.InputException;
import org.limitset.engine.Model;
import org.limitset.engine.study.Design;
import org.limitset.io.internal.questions.Designs;
import org.limitset.io.internal.results.Ask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The {@code design} command. */
@Command(name = "design", description = "Finds the flows that some stations exceed together once in T years.")
final class DesignCommand implements Runnable {

    @ParentCommand
    private Main main;

    @Option(names = "--stations", paramLabel = "A,B", required = true, description = "Two or more stations.")
    private List<String> stations = new ArrayList<>();

    @Option(names = "--years", paramLabel = "T", required = true, description = "The return period.")
    private String years = "";

    @Option(names = "--either", description = "One station above its flow is enough, instead of all in one event.")
    private boolean either;

    @Mixin
    private Answering answering = new Answering();

    @Mixin
    private SavedModel saved = new SavedModel();

    @Override
    public void run() {
        double period = LevelList.years("--years", years);
        Model model = saved.open(main);
        List<String> names = StationList.split(
                "--stations", String.join(",", stations), ',', model.events().stations());
        if (names.size() < 2) {
            throw new InputException(
                    "--stations needs two or more, as in a,b; 'limitset levels' gives one station's flows");
        }
        Design design = new Design(String.join(either ? " or " : " and ", names), names, period, either);
        answering.print(main, model, List.of(new Ask<>(new Designs(), List.of(design))), "/designs/0");
    }
}
