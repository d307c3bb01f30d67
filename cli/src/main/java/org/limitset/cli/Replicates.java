package org.limitset.cli;

import java.util.Optional;
import java.util.function.Function;
import org.limitset.engine.Model;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Targets;
import org.limitset.io.internal.results.Floods;
import picocli.CommandLine.Option;

/** The {@code --replicates} option of the commands that ask a saved model. */
final class Replicates {

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "Bootstrap replicates for intervals (default: none).")
    private int count;

    /** Runs them with the study's bootstrap settings, if any were asked for. */
    Optional<Bootstrap> run(Model model, Targets targets, Main main) {
        BootstrapPlan plan = model.study().bootstrap().withReplicates(count);
        return count == 0
                ? Optional.empty()
                : Optional.of(Progress.of(count, main.err(), step -> model.bootstrap(plan, targets, step)));
    }

    /** Finds some flows with any intervals, prints them in some form, and then gives every warning. */
    void print(Model model, Targets targets, Main main, Function<Floods, String> form) {
        Floods estimates = Floods.of(model, targets);
        Optional<Bootstrap> bootstrap = run(model, targets, main);
        main.out().print(form.apply(bootstrap.map(estimates::with).orElse(estimates)));
        main.warn(model.warnings());
        main.warn(estimates.warnings());
        bootstrap.map(Bootstrap::warnings).ifPresent(main::warn);
    }
}
