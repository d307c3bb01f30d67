package org.limitset.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.cli.output.Outcome;
import org.limitset.cli.output.Provenance;
import org.limitset.cli.study.DataFiles;
import org.limitset.cli.study.StudyFile;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.Bootstrap;
import org.limitset.engine.result.Reading;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Study;

/**
 * A study file with its data read.
 *
 * @param study the study, spelling its stations as the flows do
 * @param flows the data
 * @param provenance the study's text and the files that were read
 * @param warnings what the readers noticed
 */
record LoadedStudy(Study study, Flows flows, Provenance provenance, List<String> warnings) {

    /** Reads a study file and its data, or the files in {@code data} instead if there are any. */
    static LoadedStudy load(Limitset limitset, Path path, List<String> data) {
        StudyFile file = StudyFile.read(path);
        file.checkReaderOptions(limitset.plugins().stream()
                .filter(plugin -> plugin.kind().equals("reader"))
                .flatMap(plugin -> plugin.options().stream())
                .map(Option::name)
                .toList());
        Reading reading = limitset.read(
                data.isEmpty() ? file.dataFiles() : DataFiles.expand(data, Path.of("")), file.readerOptions());
        StudyFile.Bound bound = file.bind(reading.flows());
        List<Provenance.Input> inputs = new ArrayList<>(List.of(Provenance.Input.of(path, Provenance.Input.STUDY)));
        file.edgeList().ifPresent(edges -> inputs.add(Provenance.Input.of(edges, Provenance.Input.EDGES)));
        reading.sources().forEach(source -> inputs.add(Provenance.Input.of(source.path(), source.reader())));
        return new LoadedStudy(
                bound.study(),
                bound.flows(),
                new Provenance(file.text(), inputs, limitset.plugins()),
                reading.warnings());
    }

    /** Fits a study to these flows, answers its queries and runs any bootstrap, naming the study file in an error. */
    Outcome analyse(Limitset limitset, Study variant, PrintWriter progress) {
        try {
            Model model = limitset.fit(variant, flows);
            List<Answer> answers =
                    variant.queries().stream().map(model::probability).toList();
            BootstrapPlan plan = variant.bootstrap();
            Optional<Bootstrap> bootstrap = plan.replicates() == 0
                    ? Optional.empty()
                    : Optional.of(Progress.of(plan.replicates(), progress, step -> model.bootstrap(plan, step)));
            List<String> all = new ArrayList<>(warnings);
            all.addAll(model.warnings());
            answers.forEach(answer -> all.addAll(answer.warnings()));
            bootstrap.map(Bootstrap::warnings).ifPresent(all::addAll);
            return new Outcome(model, flows, answers, bootstrap, provenance, all);
        } catch (InputException e) {
            throw e.at(provenance.inputs().get(0).path().toString());
        }
    }
}
