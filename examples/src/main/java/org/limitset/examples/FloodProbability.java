package org.limitset.examples;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.limitset.api.Flows;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;

/** Describes a model, fits it and asks for a probability. Give it the synthetic Preston flows. */
public final class FloodProbability {
    private FloodProbability() {}

    public static void main(String[] args) {
        Limitset limitset = Limitset.load();
        Flows flows = limitset.read(List.of(Path.of(args[0])), Map.of()).flows();
        Study study = Study.builder()
                .stations(List.of("3", "4", "7"))
                .clique("3", "7")
                .clique("4", "7")
                .build();
        Model model = limitset.fit(study, flows);
        Query both = Query.named("both").exceed("3", Level.flow(860)).exceed("4", Level.returnPeriod(100));
        Answer answer = model.probability(both);
        System.out.println("Once in " + Math.round(answer.returnPeriod()) + " years");
    }
}
