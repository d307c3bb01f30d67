package org.limitset.io.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limitset.api.Flows;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.io.internal.model.Provenance;

/**
 * All that a run found.
 *
 * @param model the fitted model
 * @param flows the data as they were read
 * @param answers one per query of the study
 * @param bootstrap the intervals, if any were asked for
 * @param provenance what it was made from
 * @param warnings those of the readers, the model, the answers and the bootstrap
 */
public record Outcome(
        Model model,
        Flows flows,
        List<Answer> answers,
        Optional<Bootstrap> bootstrap,
        Provenance provenance,
        List<String> warnings) {

    /** Answers the model's queries, and gathers every warning after those of the readers. */
    public static Outcome of(Model model, Flows flows, Provenance provenance, List<String> ofReaders) {
        List<Answer> answers =
                model.study().queries().stream().map(model::probability).toList();
        List<String> all = new ArrayList<>(ofReaders);
        all.addAll(model.warnings());
        answers.forEach(answer -> all.addAll(answer.warnings()));
        return new Outcome(model, flows, answers, Optional.empty(), provenance, all);
    }

    /** Returns this outcome with intervals. */
    public Outcome with(Bootstrap intervals) {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(intervals.warnings());
        return new Outcome(model, flows, answers, Optional.of(intervals), provenance, all);
    }

    /** Returns each query with its answer and its interval. */
    public List<Finding> findings() {
        return IntStream.range(0, answers.size())
                .mapToObj(q -> Finding.of(model, model.study().queries().get(q), answers.get(q), bootstrap))
                .toList();
    }

    /** Returns the gamma shape per station. */
    public Figure shape() {
        return Figure.of(model.fit().a(), bootstrap.map(Bootstrap::a));
    }

    /** Returns one clique's parameters, in their family's order. */
    public Map<String, Figure> parameters(int clique) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        model.fit()
                .cliques()
                .get(clique)
                .parameters()
                .forEach((name, estimate) -> figures.put(
                        name,
                        Figure.of(
                                estimate,
                                bootstrap.map(
                                        draws -> draws.parameters().get(clique).get(name)))));
        return figures;
    }

    /** Returns the empirical χ at one of the model's χ points. */
    public Figure empiricalChi(int point) {
        return Figure.of(
                model.chi().get(point).empirical(),
                bootstrap.map(draws -> draws.empiricalChi().get(point)));
    }

    /** Returns the model's χ at one of its χ points. */
    public Figure modelChi(int point) {
        return Figure.of(
                model.chi().get(point).model(),
                bootstrap.map(draws -> draws.modelChi().get(point)));
    }
}
