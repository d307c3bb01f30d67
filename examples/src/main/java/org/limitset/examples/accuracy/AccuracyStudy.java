package org.limitset.examples.accuracy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.limitset.api.InputException;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.ConvergenceException;
import org.limitset.examples.accuracy.Trial.Design;

/** Prints the tables of docs/accuracy.md. Its one argument, if any, is the first seed. */
public final class AccuracyStudy {
    private static final List<Family> MAIN = List.of(Family.GAUSSIAN, Family.STUDENT, Family.LOGISTIC);
    private static final int EVENTS = 2500;
    private static final int RIVERS = 40;
    private static final int FEWER_RIVERS = 15;
    private static final int REPLICATES = 100;

    /** How many of the rivers of each size also get a bootstrap, which takes most of the time. */
    private static final Map<Method, Map<Integer, Integer>> BOOTSTRAPPED =
            Map.of(Method.DEFAULTS, Map.of(10, 16, 30, 8, 100, 3), Method.PAPER, Map.of(10, 6, 30, 2, 100, 1));

    private final Limitset limitset = Limitset.load();
    private final int firstSeed;

    AccuracyStudy(int firstSeed) {
        this.firstSeed = firstSeed;
    }

    /** Runs the study. */
    public static void main(String[] arguments) {
        AccuracyStudy study = new AccuracyStudy(arguments.length == 0 ? 101 : Integer.parseInt(arguments[0]));
        Map<Method, Score> pooled = study.besideThePaper();
        warnings(pooled);
        study.otherKinds();
        study.otherConditions();
        study.autoRules();
    }

    /** Scores a method on so many rivers of each family, the first few of them with intervals. */
    Score score(Method method, List<Family> families, Trial like, int rivers, int bootstrapped) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Family family : families) {
            for (int river = 0; river < rivers; river++) {
                try {
                    outcomes.addAll(like.run(
                            limitset, method, family, firstSeed + river, river < bootstrapped ? REPLICATES : 0));
                } catch (ConvergenceException | InputException refused) {
                    System.out.println("No fit by " + method.label + " of " + family.label + ", " + like + ", seed "
                            + (firstSeed + river) + ": " + refused.getMessage());
                }
            }
        }
        return new Score(outcomes);
    }

    private Map<Method, Score> besideThePaper() {
        Map<Method, Score> pooled = new EnumMap<>(Method.class);
        for (Method method : List.of(Method.DEFAULTS, Method.PAPER)) {
            heading(method.label);
            Score all = new Score(List.of());
            for (int stations : List.of(10, 30, 100)) {
                int bootstrapped = BOOTSTRAPPED.getOrDefault(method, Map.of()).getOrDefault(stations, 0);
                for (Family family : MAIN) {
                    Score score = score(method, List.of(family), joint(stations), RIVERS, bootstrapped);
                    row(family.label + ", " + stations + " stations", score);
                    all = all.plus(score);
                }
            }
            row("all near queries", all.of(Questions.NEAR));
            row("all far queries", all.of(Questions.FAR));
            row("all", all);
            pooled.put(method, all);
        }
        return pooled;
    }

    private static void warnings(Map<Method, Score> pooled) {
        heading("warning");
        pooled.forEach((method, score) -> {
            row(method.label + ": none", score.unwarned());
            for (String words : List.of("effective angles", "differ widely", "far beyond the data")) {
                Score warned = score.where(
                        outcome -> outcome.answer().warnings().stream().anyMatch(text -> text.contains(words)));
                if (!warned.outcomes().isEmpty()) {
                    row(method.label + ": \"" + words + "\"", warned);
                }
            }
        });
    }

    private void otherKinds() {
        heading("query");
        Score score = score(Method.DEFAULTS, MAIN, new Trial(10, EVENTS, Design.OTHER_KINDS), FEWER_RIVERS, 3);
        score.outcomes().stream()
                .map(outcome -> outcome.question().kind())
                .distinct()
                .forEach(kind -> row(kind, score.of(kind)));
    }

    private void otherConditions() {
        heading("defaults, 30 stations");
        for (Family family : Family.values()) {
            if (!MAIN.contains(family)) {
                row(family.label, score(Method.DEFAULTS, List.of(family), joint(30), FEWER_RIVERS, 3));
            }
        }
        row("tree learnt", score(Method.LEARNT_TREE, MAIN, joint(30), FEWER_RIVERS, 0));
        row("300 events", score(Method.DEFAULTS, MAIN, new Trial(30, 300, Design.JOINT), FEWER_RIVERS, 5));
        row(
                "fitted margins, levels by rarity",
                score(Method.DEFAULTS, MAIN, new Trial(30, EVENTS, Design.RETURN_LEVELS), FEWER_RIVERS, 0));
        Score flows = score(Method.DEFAULTS, MAIN, new Trial(30, EVENTS, Design.FLOWS), FEWER_RIVERS, 2);
        row("fitted margins, levels as flows", flows);
        row("of those, with no warning", flows.unwarned());
    }

    private void autoRules() {
        List<Method> methods = List.of(Method.DEFAULTS, Method.PAPER, Method.CLIQUEWISE_JOINT);
        System.out.println("\n| RMSE at so many stations | 2 | 4 | 10 | 30 |\n|---|--:|--:|--:|--:|");
        for (Method method : methods) {
            System.out.print("| " + method.label + " |");
            for (int stations : List.of(2, 4, 10, 30)) {
                System.out.printf(
                        Locale.ROOT,
                        " %.2f |",
                        score(method, MAIN, joint(stations), FEWER_RIVERS, 0).rootMeanSquare());
            }
            System.out.println();
        }
    }

    private static Trial joint(int stations) {
        return new Trial(stations, EVENTS, Design.JOINT);
    }

    private static void heading(String title) {
        System.out.println("\n| " + title + " | " + Score.HEADINGS + " |\n|---" + "|--:".repeat(7) + "|");
    }

    private static void row(String label, Score score) {
        System.out.println("| " + label + " | " + score.cells() + " |");
    }
}
