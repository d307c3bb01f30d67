package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.engine.study.EventRules;
import org.limitset.engine.study.Study;

class FamilyRankingTest {
    @ParameterizedTest
    @ValueSource(strings = {"s02 s03", "s02 s13"})
    void pairsAreRankedAtLeastAsWellFittedAsTheReference(String pair) {
        Study study = Danube.papersMethod()
                .stations(List.of(pair.split(" ")))
                .clique(pair.split(" "))
                .events(EventRules.DEFAULT.withWindow(0))
                .build();
        Model model = Danube.LIMITSET.fit(study, Danube.tenFitted().events().flows());
        List<String> families = new ArrayList<>(List.of("piecewise-linear"));
        Danube.table("reference/pair-fits.csv").forEach(reference -> families.add(reference[1]));
        List<List<Object>> rows = model.diagnostics().rankFamilies(families).rows();
        Map<Object, List<Object>> byFamily = rows.stream().collect(Collectors.toMap(row -> row.get(4), row -> row));
        for (String[] reference : Danube.table("reference/pair-fits.csv")) {
            if (reference[0].equals(pair)) {
                List<Object> row = byFamily.get(reference[1]);
                double aic = 2 * (Double.parseDouble(reference[5]) + reference[4].split(" ").length + 1);
                assertEquals(Integer.parseInt(reference[2]), row.get(2));
                assertTrue((double) row.get(7) <= aic + 0.002, row + " against " + aic);
            }
        }
        List<Double> aics = rows.stream().map(row -> (double) row.get(7)).toList();
        assertEquals(aics.stream().sorted().toList(), aics);
        assertTrue(byFamily.get("piecewise-linear").get(11).toString().startsWith("penalised"));
    }

    @Test
    void aNamedFamilyThatCannotFitComesLastWithItsReason() {
        List<List<Object>> rows = Danube.tenFitted()
                .diagnostics()
                .rankFamilies(List.of("square", "gaussian"))
                .rows();
        List<Object> last = rows.get(rows.size() - 1);
        assertEquals(14, rows.size());
        assertEquals(List.of(Double.NaN, "square"), last.subList(3, 5));
        assertTrue(last.get(11).toString().contains("takes 2 stations, not 4"), last.toString());
        assertEquals(List.of(1, "s02 s03", 403, 1.0, "square"), rows.get(0).subList(0, 5));
    }
}
