package org.limitset.engine.internal.network;

import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limitset.engine.internal.network.edges.CliqueEdges;

/** What {@code auto} chose, as results say it: the family and tail shape that most of its cliques have. */
final class ChosenShape {
    private final List<List<CliqueEdges>> byShape;

    ChosenShape(List<CliqueEdges> cliques) {
        this.byShape = cliques.stream()
                .filter(CliqueEdges::chosen)
                .collect(Collectors.groupingBy(
                        clique -> List.of(clique.family(), shape(clique), hasAngularFactor(clique)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
    }

    /** Returns the family's name. A Student t has the name that it had before it was a family. */
    Optional<String> copula() {
        return byShape.stream().findFirst().map(group -> group.get(0)).map(clique -> {
            String family = clique.family().form().family().type();
            Double nu =
                    family.equals("student") ? clique.members().get(0).named().get("nu") : null;
            return nu == null ? family : "t" + plain(nu);
        });
    }

    String inWords() {
        if (byShape.isEmpty()) {
            return "";
        }
        CliqueEdges clique = byShape.get(0).get(0);
        List<String> features = new ArrayList<>();
        shape(clique).forEach((name, value) -> features.add(name + " = " + plain(value)));
        if (hasAngularFactor(clique)) {
            features.add("an angular factor");
        }
        int all = byShape.stream().mapToInt(List::size).sum();
        boolean lasts = byShape.get(0).stream().anyMatch(each -> each.gauge(0).value(new double[] {1, 1}) < 1 + 1e-6);
        return clique.family().form().family().type() + " gauge"
                + (features.isEmpty() ? "" : " with " + String.join(" and ", features))
                + (byShape.size() == 1 ? "" : ", on " + byShape.get(0).size() + " of " + all + " cliques")
                + (lasts ? ": some dependence lasts" : ": dependence fades") + " as floods grow";
    }

    private static Map<String, Double> shape(CliqueEdges clique) {
        Set<String> shared = clique.family().form().tailShapes().get(0).keySet();
        return Maps.filterKeys(clique.members().get(0).named(), shared::contains);
    }

    /** In a larger clique, a restored model knows κ only for the pairs of the first tree. */
    private static boolean hasAngularFactor(CliqueEdges clique) {
        return IntStream.range(0, clique.pairs()).anyMatch(pair -> clique.kappa(pair) > 0);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
