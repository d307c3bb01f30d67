package org.limitset.engine.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.limitset.api.BoundGauge;
import org.limitset.api.GaugeFamily;
import org.limitset.api.GaugeForm;
import org.limitset.api.InputException;
import org.limitset.api.Parameter;
import org.limitset.api.PluginSpec;
import org.limitset.api.Points;
import org.limitset.engine.internal.Stations;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.study.GaugeChoice;
import org.limitset.engine.study.Study;

/** The form of a {@link GraphicalGauge}. Its parameters are its cliques' free ones, end to end. */
public final class GraphicalForm implements GaugeForm {
    private final BlockGraph graph;
    private final List<CliqueForm> forms;
    private final List<Parameter> parameters;
    private final int[] offsets;

    public GraphicalForm(BlockGraph graph, List<CliqueForm> forms) {
        this.graph = graph;
        this.forms = forms;
        this.parameters =
                forms.stream().flatMap(form -> form.parameters().stream()).toList();
        this.offsets = new int[forms.size() + 1];
        for (int c = 0; c < forms.size(); c++) {
            offsets[c + 1] = offsets[c] + forms.get(c).parameters().size();
        }
    }

    /** Gives each clique of a graph the gauge that a study chooses for it. Here {@code auto} is Gaussian. */
    public static GraphicalForm of(Collection<GaugeFamily> families, Study study, Stations stations, BlockGraph graph) {
        List<GaugeChoice> choices = choices(study, stations, graph).stream()
                .map(choice -> choice.family().type().equals(Study.AUTO) ? gaussian(choice) : choice)
                .toList();
        return new GraphicalForm(
                graph,
                IntStream.range(0, choices.size())
                        .mapToObj(c -> CliqueForm.of(
                                families,
                                choices.get(c),
                                stations.names(graph.cliques().get(c))))
                        .toList());
    }

    private static GaugeChoice gaussian(GaugeChoice auto) {
        if (auto.family().options().containsKey("among")) {
            throw new InputException(
                    "gauge 'auto' chooses among families only in the network model; in the radial model name one, and rank them with 'compare'");
        }
        return auto.withFamily(PluginSpec.of("gaussian"));
    }

    /** Returns the gauge that a study chooses for each clique of a graph. */
    public static List<GaugeChoice> choices(Study study, Stations stations, BlockGraph graph) {
        List<GaugeChoice> choices =
                new ArrayList<>(Collections.nCopies(graph.cliques().size(), study.gauge()));
        study.gauges().forEach((names, choice) -> {
            int[] members =
                    Arrays.stream(stations.positions("gauges", names)).sorted().toArray();
            int clique = IntStream.range(0, choices.size())
                    .filter(c -> Arrays.equals(graph.cliques().get(c), members))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            "gauges: " + names + " is not a clique of the graph; those with station '"
                                    + names.get(0) + "' are "
                                    + Stations.listed(graph.cliques().stream()
                                            .map(stations::names)
                                            .filter(other -> other.contains(names.get(0)))
                                            .map(Object::toString)
                                            .toList())));
            choices.set(clique, choice);
        });
        return choices;
    }

    public BlockGraph graph() {
        return graph;
    }

    public CliqueForm clique(int clique) {
        return forms.get(clique);
    }

    public int cliques() {
        return forms.size();
    }

    /** Returns one clique's share of the parameter values. */
    public double[] part(double[] values, int clique) {
        return Arrays.copyOfRange(values, offsets[clique], offsets[clique + 1]);
    }

    /** Returns the parameter values that each clique's share makes up. */
    public double[] joined(IntFunction<double[]> partOf) {
        double[] values = new double[parameters.size()];
        for (int c = 0; c < forms.size(); c++) {
            System.arraycopy(partOf.apply(c), 0, values, offsets[c], offsets[c + 1] - offsets[c]);
        }
        return values;
    }

    /** Returns the form in which the cliques that pass a test are fixed at their share of the values. */
    public GraphicalForm fixing(IntPredicate fixed, double[] values) {
        return new GraphicalForm(
                graph,
                IntStream.range(0, forms.size())
                        .mapToObj(c -> fixed.test(c) ? forms.get(c).fixedAt(part(values, c)) : forms.get(c))
                        .toList());
    }

    /** Returns each clique's starting values. */
    public List<List<double[]>> cliqueStarts(Points events) {
        return IntStream.range(0, forms.size())
                .mapToObj(
                        c -> forms.get(c).starts(events.stations(graph.cliques().get(c))))
                .toList();
    }

    @Override
    public List<double[]> starts(Points events) {
        List<List<double[]>> starts = cliqueStarts(events);
        return List.of(joined(c -> starts.get(c).get(0)));
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public GraphicalGauge at(double[] values) {
        return new GraphicalGauge(
                graph.size(),
                IntStream.range(0, forms.size())
                        .mapToObj(c -> new CliqueGauge(
                                graph.cliques().get(c), forms.get(c).at(part(values, c))))
                        .toList());
    }

    @Override
    public boolean admits(double[] values) {
        for (int c = 0; c < forms.size(); c++) {
            if (offsets[c] < offsets[c + 1] && !forms.get(c).admits(part(values, c))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double penalty(double[] values) {
        double penalty = 0;
        for (int c = 0; c < forms.size(); c++) {
            penalty += offsets[c] < offsets[c + 1] ? forms.get(c).penalty(part(values, c)) : 0;
        }
        return penalty;
    }

    @Override
    public void penaltyGradient(double[] values, double[] gradient) {
        for (int c = 0; c < forms.size(); c++) {
            double[] slopes = new double[offsets[c + 1] - offsets[c]];
            if (slopes.length > 0) {
                forms.get(c).penaltyGradient(part(values, c), slopes);
                System.arraycopy(slopes, 0, gradient, offsets[c], slopes.length);
            }
        }
    }

    @Override
    public BoundGauge bind(Points points) {
        return new BoundGraph(this, points);
    }

    /** Refuses a gauge without standard margins, unless it is the graph's only one. */
    public void requireStandardMargins(double[] values) {
        for (int c = 0; forms.size() > 1 && c < forms.size(); c++) {
            forms.get(c).requireStandardMargins(part(values, c));
        }
    }

    /** Returns the fits that some values stand for. */
    public List<CliqueFit> describe(Stations stations, double[] values) {
        return IntStream.range(0, forms.size())
                .mapToObj(c ->
                        forms.get(c).describe(stations.names(graph.cliques().get(c)), part(values, c)))
                .toList();
    }
}
