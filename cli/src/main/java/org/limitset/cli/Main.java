package org.limitset.cli;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.cli.synth.SynthCommand;
import org.limitset.engine.Limitset;
import org.limitset.io.internal.model.Provenance;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: what all commands share, and how their errors become exit codes. */
@Command(
        name = "limitset",
        description = "Joint flood probabilities from daily flows and a river network, by geometric extremes.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        usageHelpWidth = 100,
        subcommands = {
            InspectCommand.class,
            InitCommand.class,
            RunCommand.class,
            QueryCommand.class,
            LevelsCommand.class,
            DesignCommand.class,
            ResultsCommand.class,
            SimulateCommand.class,
            CompareCommand.class,
            SynthCommand.class,
            PluginsCommand.class,
        })
public final class Main implements Supplier<Limitset> {
    static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    @Spec
    private CommandSpec spec;

    private final Set<Path> pluginFolders = new LinkedHashSet<>();

    private Main() {}

    /** A field would be emptied when the option is given again after the command's name. */
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "A folder of plugin JARs; may be repeated. LIMITSET_PLUGINS names more.")
    void addPlugins(@Nullable List<Path> folders) {
        if (folders != null) {
            pluginFolders.addAll(folders);
        }
    }

    /** Runs a command and exits with its code. */
    public static void main(String[] arguments) {
        // What a plugin or a library prints must not land among the results.
        System.setOut(System.err);
        System.exit(run(utf8(new StandardOutput()), utf8(System.err), arguments));
    }

    /** Runs a command, and returns 0 if it was done, 2 for bad input and 1 for anything else. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            int exit = commandLine().setOut(out).setErr(err).execute(arguments);
            if (out.checkError() && exit == 0) {
                err.println("error: standard output cannot be written, so what was printed is incomplete");
                return FAILED;
            }
            return exit;
        } catch (OutOfMemoryError e) {
            return failed(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Returns {@link #limitset}, for commands of other packages, which need not know this class. */
    @Override
    public Limitset get() {
        return limitset();
    }

    /** Loads the bundled plugins and the user's, and warns of any that fail. */
    Limitset limitset() {
        Limitset limitset = PluginFolders.load(pluginFolders);
        warn(limitset.warnings());
        return limitset;
    }

    /** Returns where results go. */
    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** Returns where progress and warnings go. */
    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void warn(List<String> warnings) {
        out().flush();
        warnings.forEach(warning -> err().println("warning: " + warning));
        err().flush();
    }

    private static CommandLine commandLine() {
        CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
        completion
                .getCommandSpec()
                .name("completion")
                .usageMessage()
                .description("Prints tab completion for bash and zsh: source <(limitset completion)");
        CommandLine line = new CommandLine(new Main()).addSubcommand(completion);
        Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
                .forEach(command -> command.getCommandSpec().version("limitset " + Provenance.version()));
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((error, arguments) -> misused(error))
                .setExecutionExceptionHandler((error, command, parsed) -> failed(error, command.getErr()));
    }

    private static int misused(ParameterException error) {
        CommandLine command = error.getCommandLine();
        command.getErr().println("error: " + error.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(error, command.getErr())) {
            command.getErr()
                    .println(
                            command.getParent() == null
                                    ? command.getUsageMessage()
                                    : "See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_INPUT;
    }

    private static int failed(Throwable error, PrintWriter err) {
        err.println("error: " + Failures.describe(error));
        return error instanceof InputException ? BAD_INPUT : FAILED;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }
}
