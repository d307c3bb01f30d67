package org.limitset.engine;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.Lazy;
import org.limitset.engine.study.BalanceRule;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** The upper-Danube data and the two studies for which there are reference results. */
public final class Danube {
    public static final Limitset LIMITSET = Limitset.load();
    public static final Query MAIN_STEM = Query.named("main-stem")
            .exceed("s02", Level.flow(3200))
            .exceed("s03", Level.flow(2900))
            .exceed("s04", Level.flow(2500))
            .exceed("s05", Level.flow(2000));
    public static final Query DANUBE_AND_INN =
            Query.named("danube-and-inn").exceed("s02", Level.returnPeriod(100)).exceed("s13", Level.returnPeriod(100));
    private static final Supplier<Flows> FLOWS = new Lazy<>(() ->
            LIMITSET.read(List.of(shared("data/danube/flows.csv")), Map.of()).flows());
    private static final Supplier<Model> TEN = new Lazy<>(() -> LIMITSET.fit(ten().build(), flows()));

    private Danube() {}

    /** Returns a file of the reference data, or skips the test if there is none. */
    public static Path shared(String file) {
        Path path =
                Path.of(System.getProperty("limitset.shared", "../../shared")).resolve(file);
        assumeTrue(Files.exists(path), "skipped: no reference data at " + path);
        return path;
    }

    /** Returns the rows of a reference table, without its header or quotes. */
    public static List<String[]> table(String file) {
        try {
            return Files.readAllLines(shared(file)).stream()
                    .skip(1)
                    .map(line -> line.replace("\"", "").split(","))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Flows flows() {
        return FLOWS.get();
    }

    public static Study.Builder papersMethod() {
        return Study.builder()
                .threshold(PluginSpec.of("kde"))
                .fit(Study.Fit.JOINT)
                .estimator(Study.Estimator.JOINT);
    }

    public static Study.Builder ten() {
        Study.Builder study = papersMethod()
                .stations(List.of("s02", "s03", "s04", "s05", "s13", "s23", "s24", "s25", "s28", "s30"))
                .events(new EventRules(
                        Optional.empty(),
                        Optional.empty(),
                        List.of(),
                        2,
                        List.of(new BalanceRule(List.of("s05", "s23", "s25"), "s04", 0.8)),
                        OptionalDouble.empty()));
        Stream.of("s02 s03", "s03 s04", "s04 s05", "s04 s23", "s04 s25", "s23 s24", "s02 s13 s28 s30")
                .forEach(clique -> study.clique(clique.split(" ")));
        return study.query(MAIN_STEM)
                .query(DANUBE_AND_INN)
                .query(Query.named("two-tributaries")
                        .exceed("s23", Level.flow(600))
                        .exceed("s25", Level.flow(500))
                        .exceed("s28", Level.flow(600))
                        .exceed("s30", Level.flow(2500))
                        .atLeast(2))
                .query(Query.named("confluence").total(List.of("s02", "s13"), 9000))
                .query(Query.named("downstream-given-upstream")
                        .exceed("s02", Level.flow(3000))
                        .given("s04", Level.flow(2200)));
    }

    public static Model tenFitted() {
        return TEN.get();
    }

    public static Study.Builder thirtyOne() {
        Study.Builder study = papersMethod().query(DANUBE_AND_INN);
        table("data/danube/edges.csv").forEach(study::clique);
        return study;
    }
}
