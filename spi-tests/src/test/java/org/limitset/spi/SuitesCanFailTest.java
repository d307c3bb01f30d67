package org.limitset.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.limitset.api.AngularSampler;
import org.limitset.api.FlowReader;
import org.limitset.api.GaugeFamily;
import org.limitset.api.MarginFamily;
import org.limitset.api.Optimiser;
import org.limitset.api.Plugin;
import org.limitset.api.ThresholdEstimator;

/** Runs each property on a plugin that lacks it, as a build would, and reads the failure. */
class SuitesCanFailTest {
    private static Plugin suspect;

    static final class Gauges extends GaugeConformance {
        Gauges() {
            super((GaugeFamily) suspect);
        }
    }

    static final class Margins extends MarginConformance {
        Margins() {
            super((MarginFamily) suspect);
        }
    }

    static final class Thresholds extends ThresholdConformance {
        Thresholds() {
            super((ThresholdEstimator) suspect);
        }
    }

    static final class Samplers extends SamplerConformance {
        Samplers() {
            super((AngularSampler) suspect);
        }
    }

    static final class Optimisers extends OptimiserConformance {
        Optimisers() {
            super((Optimiser) suspect);
        }
    }

    static final class Readers extends ReaderConformance {
        Readers() {
            super((FlowReader) suspect, WrongPlugins.SAMPLE);
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                        WrongGauges.all().map(fault -> Arguments.of(Gauges.class, fault)),
                        WrongMargins.all().map(fault -> Arguments.of(Margins.class, fault)),
                        WrongPlugins.thresholds().map(fault -> Arguments.of(Thresholds.class, fault)),
                        WrongPlugins.samplers().map(fault -> Arguments.of(Samplers.class, fault)),
                        WrongPlugins.optimisers().map(fault -> Arguments.of(Optimisers.class, fault)),
                        WrongPlugins.readers().map(fault -> Arguments.of(Readers.class, fault)))
                .flatMap(Function.identity());
    }

    @ParameterizedTest
    @MethodSource("faults")
    void catchesTheFault(Class<?> suite, Fault fault) {
        suspect = fault.plugin();
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectMethod(suite, property(suite, fault)))
                                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                                .build(),
                        listener);
        assertEquals(1, listener.getSummary().getTestsFailedCount(), fault.toString());
        String message =
                listener.getSummary().getFailures().get(0).getException().getMessage();
        assertTrue(Pattern.compile(fault.message()).matcher(message).find(), fault + " is not in: " + message);
    }

    @Test
    void everyPropertyHasAFault() {
        Set<Method> untried = faults().flatMap(pair -> properties((Class<?>) pair.get()[0]))
                .collect(Collectors.toCollection(HashSet::new));
        faults().forEach(pair -> untried.remove(property((Class<?>) pair.get()[0], (Fault) pair.get()[1])));
        assertEquals(Set.of(), untried);
    }

    private static Method property(Class<?> suite, Fault fault) {
        return properties(suite)
                .filter(method -> method.getName().equals(fault.property()))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Method> properties(Class<?> suite) {
        return Stream.of(suite.getSuperclass(), PluginConformance.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method ->
                        method.isAnnotationPresent(Property.class) || method.isAnnotationPresent(Example.class));
    }
}
