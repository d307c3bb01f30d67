package org.limitset.examples.heldout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.limitset.api.Flows;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;

/** The held-out tests, on the smallest real network. */
class HeldOutTest {
    private static final Limitset LIMITSET = Limitset.load();
    private static final Path DANUBE = Path.of(System.getProperty("limitset.shared"), "data", "danube");

    @Test
    void returnLevelsAreExceededAboutAsOftenAsDue() {
        assumeTrue(Files.exists(DANUBE), "skipped: no reference data at " + DANUBE);
        Tally test = HeldOutLevels.alternate(LIMITSET, Network.read(LIMITSET, DANUBE.resolve("flows.csv")));
        assertEquals(1, test.ratio(0), 0.1);
        assertTrue(
                test.ratio(2) > 0.6 && test.ratio(2) < 1.5 && test.ratio(3) < 2.5,
                test.ratio(2) + ", " + test.ratio(3));
    }

    @Test
    void britishPeaksPassTheirLevelsAsOftenAsDueAndBeatTheTextbookFits() {
        Path file = DANUBE.resolveSibling("gb-northwest/peaks.csv");
        assumeTrue(Files.exists(file), "skipped: no reference data at " + file);
        Network peaks = Network.read(LIMITSET, file);
        Tally test = HeldOutLevels.alternate(LIMITSET, peaks);
        assertEquals(1, test.ratio(0), 0.1);
        assertEquals(0, Math.log(test.ratio(1)), Math.log(1.25));
        assertEquals(0, Math.log(test.ratio(2)), Math.log(2));
        assertTrue(test.loss(2) < HeldOutLevels.alternate(peaks, Textbook::gev).loss(2));
        assertTrue(test.loss(2)
                < HeldOutLevels.alternate(peaks, Textbook::logPearson).loss(2));
    }

    @Test
    void neighboursShareTheirFloodsAboutAsOftenAsModelled() throws IOException {
        Flows flows = flows();
        Neighbours river = Neighbours.read(DANUBE.resolve("edges.csv"));
        Model model = LIMITSET.fit(river.study(), flows);
        for (int size : new int[] {2, 4}) {
            double ratio = HeldOutJointFloods.ratio(
                    HeldOutJointFloods.count(model, model.events(), river, size), SharedFloods::modelled);
            assertEquals(0, Math.log(ratio), Math.log(1.5));
        }
    }

    private static Flows flows() {
        assumeTrue(Files.exists(DANUBE), "skipped: no reference data at " + DANUBE);
        return LIMITSET.read(List.of(DANUBE.resolve("flows.csv")), Map.of()).flows();
    }
}
