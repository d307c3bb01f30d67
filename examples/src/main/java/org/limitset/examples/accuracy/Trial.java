package org.limitset.examples.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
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
 * @param loss what is missing from the record
 */
record Trial(int stations, int events, Design design, Loss loss) {

    /** A river's mean tail shape lies evenly between 0 and this. */
    private static final double HEAVIEST = 0.25;

    /** The standard deviation of its stations' shapes. */
    private static final double SHAPES_DIFFER = 0.06;

    /** What is asked, and on which scale. */
    enum Design {
        /** Joint floods, from data on the exponential scale. */
        JOINT,
        /** The other kinds of query, from data on the exponential scale. */
        OTHER_KINDS,
        /** Joint floods with levels as flows, so that fitted margins must carry them to the exponential scale. */
        FLOWS
    }

    Trial(int stations, int events, Design design) {
        this(stations, events, design, Loss.NONE);
    }

    /** Returns a method's answers on one river, which follows from the seed, with intervals if there are replicates. */
    List<Outcome> run(Limitset limitset, Method method, Family family, int seed, int replicates) {
        RandomGenerator random = new Well19937c(new int[] {seed, stations, family.label.hashCode()});
        River river = River.random(family, stations, random);
        double[][] columns = river.events(events, random);
        double mean = HEAVIEST * random.nextDouble();
        double[] shapes = DoubleStream.generate(() -> mean + SHAPES_DIFFER * random.nextGaussian())
                .limit(stations)
                .toArray();
        boolean asFlows = design == Design.FLOWS;
        ToDoubleBiFunction<Integer, Double> flow = (j, x) -> asFlows ? 100 * Math.expm1(shapes[j] * x) / shapes[j] : x;
        Questions asked = new Questions(
                river, (j, x) -> asFlows ? Level.flow(flow.applyAsDouble(j, x)) : Level.exponential(x), random);
        List<Questions.Question> questions = design == Design.OTHER_KINDS ? asked.otherKinds() : asked.joint();
        for (int j = 0; j < stations; j++) {
            for (int i = 0; i < events; i++) {
                columns[j][i] = flow.applyAsDouble(j, columns[j][i]);
            }
            loss.apply(columns[j], random);
        }
        Model model = limitset.fit(
                method.study(river)
                        .scale(asFlows ? Study.Scale.ORIGINAL : Study.Scale.EXPONENTIAL)
                        .seed(seed)
                        .build(),
                Flows.of(
                        river.stations().stream()
                                .map(name -> new Flows.Station(name, ""))
                                .toList(),
                        List.of(),
                        columns));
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
