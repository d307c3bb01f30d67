package org.limitset.api;

import java.util.Collection;
import java.util.List;

/** What a {@link GaugeFamily} is told about the clique it is for, and its way to other families. */
public final class GaugeContext {
    private final Collection<? extends GaugeFamily> families;
    private final int size;
    private final Options options;

    private GaugeContext(Collection<? extends GaugeFamily> families, int size, Options options) {
        this.families = families;
        this.size = size;
        this.options = options;
    }

    /**
     * Finds a family by name and returns its form for a clique of {@code size} stations.
     *
     * @throws InputException if the name or an option is unknown, or the family lacks that size
     */
    public static GaugeForm form(Collection<? extends GaugeFamily> families, PluginSpec spec, int size) {
        GaugeFamily family = families.stream()
                .filter(candidate -> candidate.name().equals(spec.type()))
                .findFirst()
                .orElseThrow(() -> InputException.unknown("gauge", spec.type(), namesFor(families, 2)));
        if (size < 2 || size > family.maxSize()) {
            throw new InputException("gauge '" + family.name() + "' takes "
                    + (family.maxSize() == 2 ? "2" : "from 2 to " + family.maxSize()) + " stations, not " + size
                    + "; for this clique choose one of " + String.join(", ", namesFor(families, size)));
        }
        return family.form(new GaugeContext(families, size, Options.of(family, spec.options())));
    }

    /** Returns the number of stations in the clique. */
    public int size() {
        return size;
    }

    /** Returns the family's options. */
    public Options options() {
        return options;
    }

    /** Returns another family's form for the same clique, to build on. */
    public GaugeForm formOf(PluginSpec other) {
        return form(families, other, size);
    }

    private static List<String> namesFor(Collection<? extends GaugeFamily> families, int size) {
        return families.stream()
                .filter(family -> family.maxSize() >= size)
                .map(Plugin::name)
                .sorted()
                .toList();
    }
}
