package org.limitset.io.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.Model;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.ChiPoint;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.Table;
import org.limitset.io.internal.text.Keyword;

/** The estimates of a run as tables. */
public final class ResultTables {
    static final String REPLICATES = "replicates";

    private ResultTables() {}

    public static List<Table> of(Outcome outcome) {
        return Stream.concat(
                        Stream.of(
                                queries(outcome.findings()),
                                FloodTables.queryLevels(outcome.findings()),
                                FloodTables.returnLevels(outcome.floods()),
                                FloodTables.totals(outcome.floods()),
                                FloodTables.designs(outcome.floods()),
                                FloodTables.scenarios(
                                        outcome.scenarios(), outcome.floods().units()),
                                FloodTables.footprints(outcome.footprints()),
                                parameters(outcome),
                                margins(outcome.model()),
                                chi(outcome)),
                        outcome.bootstrap().map(bootstrap -> replicates(outcome, bootstrap)).stream())
                .toList();
    }

    public static Table queries(List<Finding> findings) {
        return new Table(
                "queries",
                List.of(
                        "name",
                        "question",
                        "estimator",
                        "effective_angles",
                        "per_event",
                        "per_event_lower",
                        "per_event_upper",
                        "annual",
                        "annual_lower",
                        "annual_upper",
                        "return_period",
                        "return_period_lower",
                        "return_period_upper",
                        "check_per_event",
                        "check_return_period"),
                findings.stream()
                        .map(finding -> Stream.concat(
                                        row(
                                                List.of(
                                                        finding.query().name(),
                                                        finding.question(),
                                                        Keyword.of(
                                                                finding.answer().estimator()),
                                                        finding.answer().effectiveAngles()),
                                                finding.perEvent(),
                                                finding.annual(),
                                                finding.returnPeriod())
                                                .stream(),
                                        Stream.of(finding.answer().check(), 1 / finding.annualCheck()))
                                .toList())
                        .toList());
    }

    private static Table parameters(Outcome outcome) {
        List<List<Object>> rows = new ArrayList<>(List.of(row(List.of(List.of(), "", "a"), outcome.shape())));
        List<CliqueFit> cliques = outcome.model().fit().cliques();
        for (int c = 0; c < cliques.size(); c++) {
            CliqueFit clique = cliques.get(c);
            outcome.parameters(c)
                    .forEach((name, figure) -> rows.add(
                            row(List.of(clique.stations(), clique.gauge().type(), name), figure)));
        }
        outcome.model()
                .network()
                .ifPresent(network -> network.edges()
                        .forEach(edge -> rows.add(row(
                                List.of(List.of(edge.first(), edge.second()), "", "kappa"),
                                Figure.of(edge.kappa(), Optional.empty())))));
        return new Table("parameters", List.of("stations", "gauge", "parameter", "estimate", "lower", "upper"), rows);
    }

    private static Table margins(Model model) {
        Map<String, String> units = Words.units(model.events().flows());
        return new Table(
                "margins",
                List.of("station", "unit", "threshold", "scale", "shape", "tail_count"),
                model.margins().stream()
                        .map(margin -> List.<Object>of(
                                margin.station(),
                                units.getOrDefault(margin.station(), ""),
                                margin.threshold(),
                                margin.scale(),
                                margin.shape(),
                                margin.tailCount()))
                        .toList());
    }

    private static Table chi(Outcome outcome) {
        List<ChiPoint> points = outcome.model().chi();
        return new Table(
                "chi",
                List.of(
                        "stations",
                        "u",
                        "empirical",
                        "empirical_lower",
                        "empirical_upper",
                        "model",
                        "model_lower",
                        "model_upper"),
                IntStream.range(0, points.size())
                        .mapToObj(k -> row(
                                List.of(points.get(k).stations(), points.get(k).u()),
                                outcome.empiricalChi(k),
                                outcome.modelChi(k)))
                        .toList());
    }

    private static Table replicates(Outcome outcome, Bootstrap bootstrap) {
        List<String> headings = new ArrayList<>(List.of("replicate", "a"));
        List<double[]> columns = new ArrayList<>(List.of(bootstrap.a().values()));
        BiConsumer<String, Draws> add = (heading, draws) -> {
            headings.add(heading);
            columns.add(draws.values());
        };
        for (int c = 0; c < bootstrap.parameters().size(); c++) {
            String stations =
                    String.join(" ", outcome.model().fit().cliques().get(c).stations());
            bootstrap.parameters().get(c).forEach((name, draws) -> add.accept(name + " " + stations, draws));
        }
        bootstrap.perEvent().forEach(add);
        headings.add("failure");
        return new Table(
                REPLICATES,
                headings,
                IntStream.range(0, bootstrap.replicates())
                        .mapToObj(i -> {
                            List<Object> row = new ArrayList<>(List.of(i + 1));
                            columns.forEach(column -> row.add(column[i]));
                            row.add(bootstrap.failures().getOrDefault(i, ""));
                            return row;
                        })
                        .toList());
    }

    static List<Object> row(List<Object> first, Figure... figures) {
        return Stream.concat(
                        first.stream(),
                        Arrays.stream(figures)
                                .flatMap(figure -> Stream.of(figure.estimate(), figure.lower(), figure.upper())))
                .toList();
    }
}
