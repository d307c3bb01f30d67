package org.limitset.io.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limitset.engine.Model;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.DesignFlood;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.TotalLevel;

/** Results as the records that the report and the server still read. */
record OldViews(Results results) {
    <A> List<A> answers(String name, Class<A> type) {
        return results.raw().getOrDefault(name, List.of()).stream()
                .map(type::cast)
                .toList();
    }

    Floods floods() {
        Model model = results.model();
        return new Floods(
                Words.units(model.events().flows()),
                model.returnLevels(model.targets().returnLevels()),
                answers("totals", TotalLevel.class),
                answers("designs", DesignFlood.class),
                bootstrap());
    }

    Optional<Bootstrap> bootstrap() {
        return results.replicates().map(all -> {
            java.util.Iterator<Draws> parameters = draws("fit", "estimate").iterator();
            Draws a = parameters.next();
            List<Map<String, Draws>> cliques = new ArrayList<>();
            results.model().fit().cliques().forEach(clique -> {
                Map<String, Draws> byName = new LinkedHashMap<>();
                clique.parameters().keySet().forEach(name -> byName.put(name, parameters.next()));
                cliques.add(byName);
            });
            Map<String, Draws> perEvent = new LinkedHashMap<>();
            results.get("queries")
                    .numbers()
                    .forEach(each ->
                            perEvent.put(each.name(), each.figure().draws().orElseThrow()));
            java.util.Iterator<Draws> parts = draws("totals", "flow").iterator();
            java.util.Iterator<Draws> flows = draws("designs", "flow").iterator();
            return new Bootstrap(
                    all.count(),
                    all.failures(),
                    a,
                    cliques,
                    perEvent,
                    draws("chi", "empirical"),
                    draws("chi", "model"),
                    all.warnings(),
                    draws("return-levels", "flow"),
                    answers("totals", TotalLevel.class).stream()
                            .map(total -> total.split().stream()
                                    .map(part -> parts.next())
                                    .toList()
                                    .get(0))
                            .toList(),
                    answers("designs", DesignFlood.class).stream()
                            .map(flood -> flood.points().stream()
                                    .map(point -> point.stream()
                                            .map(level -> flows.next())
                                            .toList())
                                    .toList())
                            .toList());
        });
    }

    private List<Draws> draws(String name, String column) {
        return results.get(name).sheets().get(0).cells(column, Figure.class).stream()
                .map(figure -> figure.draws().orElseThrow())
                .toList();
    }
}
