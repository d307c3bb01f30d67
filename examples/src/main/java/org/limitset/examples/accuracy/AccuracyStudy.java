package org.limitset.examples.accuracy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.ConvergenceException;

/**
 * Prints the tables of docs/accuracy.md. Its arguments are the first seed and then the tables wanted, by default all. An
 * argument such as {@code STUDENT:4:2} asks for one row: a {@link Family}, its rivers, and how many of them have intervals.
 */
public final class AccuracyStudy {
    private static final int EVENTS = 2500;
    private static final int STATIONS = 30;
    private static final int RIVERS = 16;
    private static final int FEWER_RIVERS = 6;
    private static final int REPLICATES = 60;
    private static final int RECORDS = 40;

    private final Limitset limitset = Limitset.load().withThreads(1);
    private final int firstSeed;

    AccuracyStudy(int firstSeed) {
        this.firstSeed = firstSeed;
    }

    /** Runs the study. */
    public static void main(String[] arguments) {
        AccuracyStudy study = new AccuracyStudy(arguments.length == 0 ? 101 : Integer.parseInt(arguments[0]));
        Map<String, Runnable> tables = new LinkedHashMap<>();
        tables.put("main", study::mainTable);
        tables.put("beyond", study::otherTruths);
        tables.put("queries", study::otherKinds);
        tables.put("flows", study::flows);
        tables.put("conditions", study::otherConditions);
        List<String> wanted = Arrays.stream(arguments).skip(1).toList();
        wanted.stream()
                .filter(word -> word.contains(":"))
                .map(word -> word.split(":", -1))
                .forEach(words ->
                        study.truth(Family.valueOf(words[0]), Integer.parseInt(words[1]), Integer.parseInt(words[2])));
        if (wanted.isEmpty() || wanted.contains("parameters")) {
            System.out.println(
                    "\n| family | parameter | truth | bias | RMSE | cover |\n|---|---" + "|--:".repeat(4) + "|");
            Arrays.stream(KnownPair.values())
                    .forEach(pair -> pair.printRecovery(study.limitset, study.firstSeed, RECORDS, 2 * EVENTS));
        }
        tables.forEach((name, table) -> {
            if (wanted.isEmpty() || wanted.contains(name)) {
                System.out.println("\n| " + name + " | " + Score.HEADINGS + " |\n|---" + "|--:".repeat(7) + "|");
                table.run();
            }
        });
    }

    /** Scores a method on so many rivers of each family, the first few of them with intervals. */
    Score score(Method method, List<Family> families, Trial like, int rivers, int bootstrapped) {
        return new Score(IntStream.range(0, families.size() * rivers)
                .parallel()
                .mapToObj(k -> run(method, families.get(k / rivers), like, k % rivers, k % rivers < bootstrapped))
                .flatMap(List::stream)
                .toList());
    }

    private List<Outcome> run(Method method, Family family, Trial like, int river, boolean intervals) {
        try {
            return like.run(limitset, method, family, firstSeed + river, intervals ? REPLICATES : 0);
        } catch (ConvergenceException | InputException refused) {
            System.out.println("No fit by " + method.label + " of " + family.label + ", " + like + ", seed "
                    + (firstSeed + river) + ": " + refused.getMessage());
            return List.of();
        }
    }

    private void mainTable() {
        Score all = new Score(List.of());
        for (Family family : Family.MAIN) {
            Score score = score(Method.DEFAULTS, List.of(family), joint(STATIONS), RIVERS, RIVERS / 2);
            row(family.label, score);
            all = all.plus(score);
        }
        row("all near queries", all.of(Questions.NEAR));
        row("all far queries", all.of(Questions.FAR));
        row("all", all);
        row("those with no warning", all.unwarned());
        row(
                "those that differ widely from the check",
                all.where(outcome ->
                        outcome.answer().warnings().stream().anyMatch(text -> text.contains("differ widely"))));
    }

    private void otherKinds() {
        Score score = score(
                Method.DEFAULTS,
                Family.MAIN,
                new Trial(10, EVENTS, Trial.Design.OTHER_KINDS),
                FEWER_RIVERS,
                FEWER_RIVERS);
        score.outcomes().stream()
                .map(outcome -> outcome.question().kind())
                .distinct()
                .forEach(kind -> row(kind, score.of(kind)));
    }

    private void flows() {
        for (Loss loss : Loss.values()) {
            Trial trial = new Trial(STATIONS, EVENTS, Trial.Design.FLOWS, loss);
            row(loss.label, score(Method.DEFAULTS, Family.MAIN, trial, FEWER_RIVERS, loss == Loss.NONE ? 4 : 0));
        }
        row(
                Method.SEPARATE_MARGINS.label,
                score(
                        Method.SEPARATE_MARGINS,
                        Family.MAIN,
                        new Trial(STATIONS, EVENTS, Trial.Design.FLOWS),
                        FEWER_RIVERS,
                        0));
    }

    private void otherTruths() {
        Stream.of(Family.INVERTED_LOGISTIC, Family.ASYMMETRIC, Family.SHARED_FACTOR)
                .forEach(family -> truth(family, RIVERS, RIVERS / 2));
    }

    private void truth(Family family, int rivers, int bootstrapped) {
        row(family.label, score(Method.DEFAULTS, List.of(family), joint(STATIONS), rivers, bootstrapped));
    }

    private void otherConditions() {
        Stream.of(Family.STUDENT_10, Family.WEAK_GAUSSIAN, Family.WEAK_STUDENT)
                .forEach(family -> truth(family, FEWER_RIVERS, FEWER_RIVERS / 2));
        for (int stations : List.of(2, 10, 100)) {
            row(
                    stations + " stations",
                    score(
                            Method.DEFAULTS,
                            Family.MAIN,
                            joint(stations),
                            stations > 10 ? FEWER_RIVERS / 2 : FEWER_RIVERS,
                            stations > 2 ? 0 : FEWER_RIVERS));
        }
        row(
                "300 events",
                score(Method.DEFAULTS, Family.MAIN, new Trial(STATIONS, 300, Trial.Design.JOINT), FEWER_RIVERS, 2));
        for (Method method : List.of(Method.LEARNT_TREE, Method.GAUSSIAN_GAUGE, Method.PAPER)) {
            row(method.label, score(method, Family.MAIN, joint(STATIONS), FEWER_RIVERS / 2, 0));
        }
    }

    private static Trial joint(int stations) {
        return new Trial(stations, EVENTS, Trial.Design.JOINT);
    }

    private static void row(String label, Score score) {
        System.out.println("| " + label + " | " + score.cells() + " |");
    }
}
