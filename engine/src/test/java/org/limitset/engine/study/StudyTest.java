package org.limitset.engine.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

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

    private static String defaults(Study.Builder builder) {
        Study study = builder.build();
        return study.gaps() + " " + study.lags() + " " + study.marginMethod() + " "
                + study.gauge().family().type();
    }
}
