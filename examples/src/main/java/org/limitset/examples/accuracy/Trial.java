package org.limitset.examples.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.limitset.api.Flows;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Study;

/**
 * The conditions under which methods are tried.
 *
 * @param stations the size of the network
 * @param events the length of the record
 * @param design what is asked, and on which scale
 */
record Trial(int stations, int events, Design design) {

    /** What is asked, and on which scale. */
    enum Design {
        /** Joint floods, from data on the exponential scale. */
        JOINT,
        /** The other kinds of query, from data on the exponential scale. */
        OTHER_KINDS,
        /** Joint floods from flows, with levels stated by their rarity, as return periods are. */
        RETURN_LEVELS,
        /** Joint floods with levels as flows, so that fitted margins must carry them to the exponential scale. */
        FLOWS
    }

    /** Returns a method's answers on one river, which follows from the seed, with intervals if there are replicates. */
    List<Outcome> run(Limitset limitset, Method method, Family family, int seed, int replicates) {
        RandomGenerator random = new Well19937c(new int[] {seed, stations, family.label.hashCode()});
        River river = River.random(family, stations, random);
        boolean asFlows = design == Design.FLOWS || design == Design.RETURN_LEVELS;
        DoubleUnaryOperator flow = x -> asFlows ? 1000 * Math.expm1(0.1 * x) : x;
        Flows flows = river.events(events, flow, random);
        Questions asked = new Questions(
                river, x -> design == Design.FLOWS ? Level.flow(flow.applyAsDouble(x)) : Level.exponential(x), random);
        List<Questions.Question> questions = design == Design.OTHER_KINDS ? asked.otherKinds() : asked.joint();
        Model model = limitset.fit(
                method.study(river)
                        .scale(asFlows ? Study.Scale.ORIGINAL : Study.Scale.EXPONENTIAL)
                        .seed(seed)
                        .build(),
                flows);
        Optional<Bootstrap> bootstrap = replicates == 0
                ? Optional.empty()
                : Optional.of(model.bootstrap(
                        BootstrapPlan.NONE.withReplicates(replicates),
                        questions.stream().map(Questions.Question::query).toList(),
                        () -> {}));
        return questions.stream()
                .map(question -> new Outcome(
                        question,
                        model.probability(question.query()),
                        bootstrap.map(all -> all.perEvent().get(question.query().name()))))
                .toList();
    }
}
