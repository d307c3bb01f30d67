package org.limitset.plugins.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limitset.api.GaugeContext;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Parameter;

/** The gauge that a study writes out as arithmetic. */
public final class FormulaFamily implements GaugeFamily {
    private static final Option<String> G = Option.text("g", "", "the gauge, in x and y or in x1, x2, ...");
    private static final Option<String> DENSITY =
            Option.text("density", "", "a pair's density on exponential margins, in x and y, whose gauge is g");
    private static final Option<List<Parameter>> PARAMETERS =
            Option.parameters("parameters", "each parameter's [lower, upper] or [lower, upper, start]");
    private static final Option<Boolean> RESCALE =
            Option.flag("rescale", false, "stretch the limit set until it has standard margins");

    /** Creates the plugin. */
    public FormulaFamily() {}

    @Override
    public String name() {
        return "formula";
    }

    @Override
    public String description() {
        return "A gauge of your own, written out as arithmetic.";
    }

    /** Its marginals are searched for, which is dependable up to here. */
    @Override
    public int maxSize() {
        return 4;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(G, PARAMETERS, RESCALE, DENSITY);
    }

    @Override
    public GaugeForm form(GaugeContext context) {
        try {
            FormulaForm form = parse(
                    context.options().get(G),
                    context.options().get(DENSITY),
                    context.size(),
                    context.options().get(PARAMETERS));
            GaugeRules rules = new GaugeRules(form);
            rules.requirePositiveAndHomogeneous();
            boolean rescale = context.options().get(RESCALE);
            if (!rescale) {
                rules.requireStandardMargins();
            }
            GaugeForm whole = rescale ? new RescaledForm(form) : form;
            rules.requireOwnDensity(whole);
            return whole;
        } catch (InputException e) {
            throw e.at(name());
        }
    }

    /** Parameters are numbered as they first appear in the text, since a map may have no order. */
    private static FormulaForm parse(String text, String density, int size, List<Parameter> declared) {
        if (!density.isBlank() && size > 2) {
            throw new InputException(
                    "a density can be written only for a pair, and the clique has " + size + " stations");
        }
        if (text.isBlank()) {
            throw new InputException("there is no formula; give one as in {type: formula, g: \"max(x, y)\"}");
        }
        Map<String, Term> known = new LinkedHashMap<>(Map.of("pi", new Term.Constant(Math.PI)));
        for (int j = 0; j < size; j++) {
            known.put("x" + (j + 1), new Term.Coordinate(j));
            if (size == 2) {
                known.put(j == 0 ? "x" : "y", new Term.Coordinate(j));
            }
        }
        Map<String, Parameter> unused = new LinkedHashMap<>();
        declared.forEach(parameter -> unused.put(parameter.name(), parameter));
        unused.keySet().stream().filter(known::containsKey).findFirst().ifPresent(name -> {
            throw new InputException("the name '" + name + "' is taken; give the parameter another");
        });
        List<Parameter> used = new ArrayList<>();
        BitSet stations = new BitSet();
        Function<String, Term> names = name -> {
            Parameter parameter = unused.remove(name);
            if (parameter != null) {
                known.put(name, new Term.Unknown(used.size()));
                used.add(parameter);
            }
            Term named = known.get(name);
            if (named == null) {
                throw new InputException(InputException.unknown(
                                        "name",
                                        name,
                                        Stream.concat(known.keySet().stream(), unused.keySet().stream())
                                                .toList())
                                .getMessage()
                        + ". A parameter is declared as in parameters: {r: [0, 1]}");
            }
            if (named instanceof Term.Coordinate coordinate) {
                stations.set(coordinate.station());
            }
            return named;
        };
        Term term = Parser.parse(text, names);
        int missing = stations.nextClearBit(0);
        Optional<Term> stated = density.isBlank() ? Optional.empty() : Optional.of(Parser.parse(density, names));
        if (!unused.isEmpty()) {
            throw new InputException("the formula does not use the parameters " + unused.keySet() + "; remove them");
        }
        if (missing < size) {
            throw new InputException(
                    "the clique has " + size + " stations, and the formula does not use x" + (missing + 1));
        }
        return new FormulaForm(term, size, List.copyOf(used), stated);
    }
}
