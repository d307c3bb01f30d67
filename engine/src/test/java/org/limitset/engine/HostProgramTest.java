package org.limitset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Guice;
import com.google.inject.matcher.Matchers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;
import org.limitset.engine.internal.plugins.Catalogue;

/** What a fit leaves behind in the program that asked for it. It needs a JVM in which nothing has been loaded. */
class HostProgramTest {
    /** The host: it fits, uses both solvers, and then wants an interceptor. */
    public static class Host {
        public void work() {}

        public static void main(String[] arguments) {
            // The JVM itself sets the time zone's property when first asked.
            java.util.TimeZone.getDefault();
            Map<Object, Object> before = Map.copyOf(System.getProperties());
            Limitset.load().fit(SyntheticChain.study(2).build(), SyntheticChain.flows(2, 500, 0.1, 1));
            List<GaugeFamily> families = Catalogue.discover(List.of()).all(GaugeFamily.class);
            GaugeContext.form(families, PluginSpec.of("gaussian"), 3)
                    .at(new double[] {0.9, 0.1, 0.5})
                    .marginal(0, 1)
                    .value(new double[] {1, 0});
            GaugeForm faces = GaugeContext.form(families, PluginSpec.of("piecewise-linear"), 4);
            faces.at(faces.parameters().stream().mapToDouble(Parameter::start).toArray())
                    .marginal(0, 1, 2)
                    .value(new double[] {1, 2, 3});
            boolean unchanged = before.equals(System.getProperties());
            System.out.println("properties unchanged: " + unchanged);
            System.err.println("END OF THE LIBRARY");
            AtomicInteger calls = new AtomicInteger();
            Guice.createInjector(binder -> binder.bindInterceptor(Matchers.any(), Matchers.any(), call -> {
                        calls.incrementAndGet();
                        return call.proceed();
                    }))
                    .getInstance(Host.class)
                    .work();
            System.out.println("intercepted: " + calls);
        }
    }

    @Test
    void noPropertyIsSetNothingIsPrintedAndInterceptorsStillWork() throws IOException, InterruptedException {
        Process host = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Host.class.getName())
                .start();
        String out = new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(host.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, host.waitFor(), err);
        assertEquals(
                List.of("properties unchanged: true", "intercepted: 1"),
                out.lines().toList());
        assertTrue(err.replaceAll("(?m)^Picked up .*\\R", "").startsWith("END OF THE LIBRARY"), err);
    }
}
