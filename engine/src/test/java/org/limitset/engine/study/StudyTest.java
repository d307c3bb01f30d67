package org.limitset.engine.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limitset.api.InputException;
import org.limitset.api.PluginSpec;

class StudyTest {

    @Test
    void aStudyThatNamesTheRadialModelGetsItsEventsAndMarginsToo() {
        Stream.of(
                        Study.builder().format(1),
                        Study.builder().estimator(Study.Estimator.FOCUSED),
                        Study.builder().fit(Study.Fit.CLIQUEWISE),
                        Study.builder().threshold(PluginSpec.of("kde")),
                        Study.builder().angles(PluginSpec.of("empirical")))
                .forEach(builder -> {
                    assertEquals("DROP NONE SEPARATE gaussian", defaults(builder));
                    assertEquals("KEEP NONE SEPARATE gaussian", defaults(builder.gaps(Study.Gaps.KEEP)));
                });
        assertEquals("KEEP AUTO POOLED auto", defaults(Study.builder().tau(0.9).fit(Study.Fit.AUTO)));
    }

    @Test
    void theNetworkModelRefusesWhatItWouldIgnore() {
        Study.Builder mixed = Study.builder().estimator(Study.Estimator.NETWORK).fit(Study.Fit.JOINT);
        assertTrue(assertThrows(InputException.class, mixed::build).getMessage().contains("'fit'"));
    }

    @Test
    void studiesAreEqualIfTheirSettingsAre() {
        Function<Double, Study> study = years -> Study.builder()
                .query(Query.named("q").exceed("a", Level.returnPeriod(years)))
                .build();
        assertEquals(
                study.apply(10.0),
                study.apply(10.0).toBuilder().lags(Study.Lags.AUTO).build());
        assertEquals(study.apply(10.0).hashCode(), study.apply(10.0).hashCode());
        assertNotEquals(study.apply(10.0), study.apply(20.0));
        assertTrue(study.apply(10.0).toString().contains("RETURN_PERIOD"));
    }

    @Test
    void aRuleChangesOneComponentAtATime() {
        assertEquals(
                new BalanceRule(List.of("c"), "d", 0.5),
                new BalanceRule(List.of("a"), "b", 0.8)
                        .withUpstream(List.of("c"))
                        .withDownstream("d")
                        .withShare(0.5));
        assertEquals(
                new GaugeChoice(PluginSpec.of("exp"), Map.of("gamma", 1.0), Map.of("rho", 0.8)),
                GaugeChoice.of("exp").withStart(Map.of("rho", 0.8)).withFixed(Map.of("gamma", 1.0)));
    }

    private static String defaults(Study.Builder builder) {
        Study study = builder.build();
        return study.gaps() + " " + study.lags() + " " + study.marginMethod() + " "
                + study.gauge().family().type();
    }
}
