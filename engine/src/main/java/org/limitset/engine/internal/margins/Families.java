package org.limitset.engine.internal.margins;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.api.MarginFamily;
import org.limitset.api.PluginSpec;
import org.limitset.api.State;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.years.AnnualSeries;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;

/** Which margin family each station of a study has. Those that have the same are fitted together. */
final class Families {
    /** Beside a family's options, this says what its flows are, which only the user knows of a table. */
    private static final String OF = "of";

    private final List<PluginSpec> specs;
    private final Map<PluginSpec, CheckedFamily> families = new LinkedHashMap<>();

    Families(Catalogue catalogue, Study study, Stations stations) {
        Map<String, PluginSpec> own = study.get(Keys.OWN_MARGINS);
        stations.positions(Keys.OWN_MARGINS.name(), own.keySet());
        PluginSpec common = study.get(Keys.MARGINS);
        this.specs = stations.names().stream()
                .map(name -> own.getOrDefault(name, common))
                .toList();
        for (int j = 0; j < specs.size() && study.scale() == Study.Scale.ORIGINAL; j++) {
            String key = own.containsKey(stations.name(j))
                    ? Keys.OWN_MARGINS.name() + "." + stations.name(j)
                    : Keys.MARGINS.name();
            families.computeIfAbsent(
                    specs.get(j),
                    spec -> new CheckedFamily(catalogue.configure(
                            MarginFamily.class,
                            key,
                            new PluginSpec(spec.type(), Maps.filterKeys(spec.options(), name -> !name.equals(OF))))));
        }
    }

    /** Returns whether a study's common family is one of the two generalised Pareto tails that {@code margins.fit} names. */
    static boolean areTails(Study study) {
        return study.get(Keys.MARGINS)
                .type()
                .equalsIgnoreCase(study.marginMethod().name());
    }

    String name(int station) {
        return specs.get(station).type();
    }

    /** Returns a station's series, of the kind that its family is said to be of. */
    AnnualSeries stated(int station, AnnualSeries series) {
        Object of = specs.get(station).options().get(OF);
        if (of == null) {
            return series;
        }
        FlowKind kind = Arrays.stream(FlowKind.values())
                .filter(each -> each.name().equalsIgnoreCase(of.toString()))
                .findAny()
                .orElseThrow(() -> new InputException("margins: 'of' must be peak or daily, not '" + of + "'"));
        if (kind != series.of() && !name(station).equals("table")) {
            throw new InputException(
                    "margins: 'of' is for a table, since a fitted curve is of the flows that it is fitted to; give peaks under data.peaks");
        }
        return kind == series.of() ? series : new AnnualSeries(kind, series.waterYear(), List.of());
    }

    /** Prepares to fit every station. */
    MarginFamily.Fitter bind(List<? extends FloodRecord> records, Workers workers) {
        MarginFamily.Tasks tasks = workers::map;
        Map<PluginSpec, MarginFamily.Fitter> fitters = new LinkedHashMap<>();
        families.forEach((spec, family) -> fitters.put(
                spec,
                family.bind(
                        IntStream.range(0, specs.size())
                                .filter(j -> specs.get(j).equals(spec))
                                .<FloodRecord>mapToObj(records::get)
                                .toList(),
                        tasks)));
        return draw -> {
            Map<PluginSpec, Iterator<FloodCurve>> curves = new HashMap<>();
            fitters.forEach((spec, fitter) -> curves.put(spec, fitter.fit(draw).iterator()));
            return specs.stream()
                    .map(spec -> Objects.requireNonNull(curves.get(spec)).next())
                    .toList();
        };
    }

    /** Returns a station's curve when it is fitted alone. */
    FloodCurve alone(int station, FloodRecord record) {
        return of(station)
                .bind(List.of(record), MarginFamily.Tasks.SERIAL)
                .fit(Draw.RECORD)
                .get(0);
    }

    FloodCurve restore(int station, FloodRecord record, State state) {
        return of(station).restore(record, state);
    }

    private CheckedFamily of(int station) {
        return Objects.requireNonNull(families.get(specs.get(station)));
    }
}
