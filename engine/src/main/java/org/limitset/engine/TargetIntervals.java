package org.limitset.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.ChiPoint;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.Draws;
import org.limitset.engine.result.FittedParameter;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.result.TotalLevel;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Targets;

/** {@link Bootstrap}, as a view of {@link Replicates}. Its components are what one replicate answers. */
record TargetIntervals(
        List<FittedParameter> parameters,
        List<Answer> answers,
        List<ChiPoint> chi,
        List<ReturnLevel> levels,
        List<TotalLevel> totals,
        List<List<List<ReturnLevel>>> designs) {

    static Bootstrap of(Model model, BootstrapPlan plan, Targets targets, boolean withChi, Runnable progress) {
        Function<Model, TargetIntervals> question = asked -> new TargetIntervals(
                asked.account().parameters(),
                targets.queries().stream().map(asked::probability).toList(),
                withChi ? asked.chi() : List.of(),
                asked.returnLevels(targets.returnLevels()),
                targets.totals().stream().map(asked::total).toList(),
                targets.designs().stream()
                        .map(design -> asked.design(design).points())
                        .toList());
        return question.apply(model).view(model.fit(), model.replicates(plan, question, progress));
    }

    private Bootstrap view(GaugeFit fit, Replicates<TargetIntervals> all) {
        List<Draws> drawn = IntStream.range(0, parameters.size())
                .mapToObj(k -> all.parameter(
                        parameters.get(k), each -> each.parameters.get(k).estimate()))
                .toList();
        List<Map<String, Draws>> cliques = new ArrayList<>();
        int next = 1;
        for (CliqueFit clique : fit.cliques()) {
            Map<String, Draws> byName = new LinkedHashMap<>();
            for (String name : clique.parameters().keySet()) {
                byName.put(name, drawn.get(next++));
            }
            cliques.add(Collections.unmodifiableMap(byName));
        }
        Map<String, Draws> perEvent = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>(all.warnings());
        for (Replicates<Answer> answer :
                split(answers, all.map(TargetIntervals::answers)).toList()) {
            String name = answers.get(perEvent.size()).name();
            perEvent.put(name, answer.draws(Answer::perEvent));
            warnings.addAll(answer.warnings(same -> same));
        }
        return new Bootstrap(
                all.count(),
                all.failures(),
                drawn.get(0),
                List.copyOf(cliques),
                Collections.unmodifiableMap(perEvent),
                draws(chi, all.map(TargetIntervals::chi), ChiPoint::empirical),
                draws(chi, all.map(TargetIntervals::chi), ChiPoint::model),
                List.copyOf(warnings),
                draws(levels, all.map(TargetIntervals::levels), ReturnLevel::flow),
                draws(totals, all.map(TargetIntervals::totals), TotalLevel::flow),
                IntStream.range(0, designs.size())
                        .mapToObj(d -> split(designs.get(d), all.map(each -> each.designs.get(d)))
                                .map(point -> draws(designs.get(d).get(0), point, ReturnLevel::flow))
                                .toList())
                        .toList());
    }

    private static <T> List<Draws> draws(List<T> original, Replicates<List<T>> lists, ToDoubleFunction<T> number) {
        return split(original, lists).map(item -> item.draws(number)).toList();
    }

    private static <T> Stream<Replicates<T>> split(List<T> original, Replicates<List<T>> lists) {
        return IntStream.range(0, original.size()).mapToObj(k -> lists.map(list -> list.get(k)));
    }
}
