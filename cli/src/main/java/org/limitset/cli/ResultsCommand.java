package org.limitset.cli;

import java.util.ArrayList;
import java.util.List;
import org.limitset.engine.Model;
import org.limitset.io.internal.results.Ask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The {@code results} command. */
@Command(name = "results", description = "Prints in full what a saved model's own study asks for.")
final class ResultsCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            split = ",",
            description = "Some results only, such as return-levels,scenarios.")
    private List<String> only = new ArrayList<>();

    @Mixin
    private Answering answering = new Answering();

    @Mixin
    private SavedModel saved = new SavedModel();

    @Override
    public void run() {
        Model model = saved.open(main);
        answering.print(
                main, model, only.isEmpty() ? Ask.by(model, model.study()) : Ask.by(model, model.study(), only), "");
    }
}
