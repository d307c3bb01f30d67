package org.limitset.plugins.classic;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.limitset.api.Gauge;
import org.limitset.api.GaugeForm;
import org.limitset.api.Parameter;

/**
 * A form inside a composite one.
 *
 * @param offset where its parameters begin among those of the composite
 * @param count how many it has
 * @param prefix what the composite puts before their names
 */
record Part(GaugeForm form, int offset, int count, String prefix) {

    Part(GaugeForm form, int offset, String prefix) {
        this(form, offset, form.parameters().size(), prefix);
    }

    /** Returns whether a name occurs twice among a composite's own parameter and those of its parts. */
    static boolean namesClash(Parameter own, GaugeForm... parts) {
        List<String> names = Stream.concat(Stream.of(own), Stream.of(parts).flatMap(part -> part.parameters().stream()))
                .map(Parameter::name)
                .toList();
        return Set.copyOf(names).size() < names.size();
    }

    Stream<Parameter> parameters() {
        return form.parameters().stream()
                .map(own -> new Parameter(prefix + own.name(), own.lower(), own.upper(), own.start()));
    }

    /** Returns this part's share of the composite's values. */
    double[] values(double[] all) {
        return Arrays.copyOfRange(all, offset, offset + count);
    }

    Gauge at(double[] all) {
        return form.at(values(all));
    }

    boolean admits(double[] all) {
        return form.admits(values(all));
    }

    double penalty(double[] all) {
        return form.penalty(values(all));
    }

    /** Writes this part's share of the composite's gradient. */
    void penaltyGradient(double[] all, double[] gradient) {
        double[] own = new double[count];
        form.penaltyGradient(values(all), own);
        System.arraycopy(own, 0, gradient, offset, count);
    }

    Stream<String> unidentified(double[] all) {
        return form.unidentified(values(all)).stream().map(name -> prefix + name);
    }

    /** Joins values into those of a composite. */
    static double[] join(double[]... pieces) {
        return Stream.of(pieces).flatMapToDouble(Arrays::stream).toArray();
    }
}
