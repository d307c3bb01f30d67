package org.limitset.engine.gauges;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;

/** The bundled gauge families, and the files of reference values for them. */
final class Families {
    private static final List<GaugeFamily> ALL =
            ServiceLoader.load(GaugeFamily.class).stream().map(Supplier::get).toList();

    private Families() {}

    static GaugeForm form(PluginSpec spec, int size) {
        return GaugeContext.form(ALL, spec, size);
    }

    static List<String> names(GaugeForm form) {
        return form.parameters().stream().map(Parameter::name).toList();
    }

    /** Returns the rows of a reference table below its header. Commas inside quotes belong to the cell. */
    static List<List<String>> reference(String name) throws IOException {
        Path file = Path.of(System.getProperty("limitset.shared"), "reference", name);
        assumeTrue(Files.exists(file), "the reference values are not at " + file);
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(",(?! )"))
                        .map(cell -> cell.replace("\"", ""))
                        .toList())
                .toList();
    }

    static double[] numbers(String text) {
        return Stream.of(text.split(" "))
                .mapToDouble(word -> Double.parseDouble(word.replaceFirst(".*=", "")))
                .toArray();
    }
}
