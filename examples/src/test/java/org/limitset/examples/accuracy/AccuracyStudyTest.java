package org.limitset.examples.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.limitset.examples.accuracy.Trial.Design;

/** A small slice of the study, on rivers that are in neither the tuning nor the reported run. */
class AccuracyStudyTest {
    private static final AccuracyStudy STUDY = new AccuracyStudy(500);
    private static final List<Family> TREES = List.of(Family.GAUSSIAN, Family.STUDENT);
    private static final Trial THIRTY = new Trial(30, 2500, Design.JOINT);

    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "STUDENT", "LOGISTIC"})
    void defaultsAreAccurateAtThirtyStations(Family family) {
        Score score = STUDY.score(Method.DEFAULTS, List.of(family), THIRTY, 4, 0);
        assertTrue(score.outcomes().size() > 20 && score.rootMeanSquare() < 0.4, score.cells());
    }

    /** Its stations are far more dependent in floods than in ordinary events. Links that ignore the level make these answers half the truth. */
    @Test
    void setsOfFiveAndSixAreRightUnderACopulaOutsideTheList() {
        Score score = STUDY.score(Method.DEFAULTS, List.of(Family.ASYMMETRIC), THIRTY, 3, 0)
                .where(outcome -> outcome.question().query().exceed().size() > 4);
        assertTrue(score.outcomes().size() > 10 && score.rootMeanSquare() < 0.2, score.cells());
    }

    @Test
    void thePapersMethodIsFarTooLowThereAndSaysSo() {
        Score score = STUDY.score(Method.PAPER, TREES, THIRTY, 2, 0);
        assertTrue(score.bias() < -0.5, score.cells());
        assertEquals(
                List.of(),
                score.where(outcome -> outcome.error() < -1
                                && outcome.answer().warnings().isEmpty())
                        .outcomes());
    }

    @Test
    void everyKindOfQueryIsAccurate() {
        Score score = STUDY.score(Method.DEFAULTS, TREES, new Trial(10, 2500, Design.OTHER_KINDS), 2, 0);
        for (String kind : List.of("unequal levels", "at least k of 5", "box", "conditional", "total")) {
            assertTrue(
                    score.of(kind).rootMeanSquare() < 0.4,
                    kind + ": " + score.of(kind).cells());
        }
    }

    @Test
    void intervalsMostlyCover() {
        Score score = STUDY.score(Method.DEFAULTS, TREES, new Trial(6, 500, Design.JOINT), 3, 3);
        assertTrue(score.coverage() >= 0.85, score.cells());
    }
}
