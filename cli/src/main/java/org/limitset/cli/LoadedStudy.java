package org.limitset.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.study.DataFiles;
import org.limitset.io.internal.study.Locations;
import org.limitset.io.internal.study.StudyData;
import org.limitset.io.internal.study.StudyDocument;

/**
 * A study file with its data read.
 *
 * @param study the study, spelling its stations as the flows do
 * @param flows the daily flows
 * @param records those with any peaks and covariates
 * @param places where the stations are; none without {@code data.locations}
 * @param provenance the study's text and the files that were read
 * @param warnings what the readers noticed
 */
public record LoadedStudy(
        Study study,
        Flows flows,
        Records records,
        List<Locations.Place> places,
        Provenance provenance,
        List<String> warnings) {

    /** Reads a study file and its data, or the files in {@code data} instead if there are any. */
    static LoadedStudy load(Limitset limitset, Path path, List<String> data) {
        StudyDocument file = StudyDocument.read(path);
        return read(
                limitset,
                file,
                Provenance.Input.of(path, Provenance.Input.STUDY),
                data.isEmpty() ? file.dataFiles() : DataFiles.expand(data, Path.of("")));
    }

    /** Reads some data files for a study, which came from an origin. */
    public static LoadedStudy read(Limitset limitset, StudyDocument file, Provenance.Input origin, List<Path> data) {
        return of(limitset, file, origin, StudyData.read(limitset, file, data), List.of());
    }

    /** Joins a study to its data, some of which may have come from elsewhere than files. */
    public static LoadedStudy of(
            Limitset limitset,
            StudyDocument file,
            Provenance.Input origin,
            StudyData data,
            List<Provenance.Input> sources) {
        List<Provenance.Input> inputs = new ArrayList<>(List.of(origin));
        file.edgeList().ifPresent(edges -> inputs.add(Provenance.Input.of(edges, Provenance.Input.EDGES)));
        List<String> warnings = new ArrayList<>(data.warnings());
        List<String> stations = data.study().stations().isEmpty()
                ? data.flows().stations().stream().map(Flows.Station::name).toList()
                : data.study().stations();
        List<Locations.Place> places = file.locations()
                .map(table -> Locations.read(table, stations, warnings::add))
                .orElse(List.of());
        file.locations().ifPresent(table -> inputs.add(Provenance.Input.of(table, Provenance.Input.LOCATIONS)));
        inputs.addAll(sources);
        data.sources().forEach(source -> inputs.add(Provenance.Input.of(source.path(), source.reader())));
        return new LoadedStudy(
                data.study(),
                data.flows(),
                data.records(),
                places,
                new Provenance(file.text(), inputs, limitset.plugins()),
                warnings);
    }

    /** Fits a study to these flows, puts some questions to it and runs any bootstrap, naming the study file in an error. */
    Outcome analyse(Limitset limitset, Study variant, Function<Model, List<Ask<?, ?>>> asks, PrintWriter progress) {
        try {
            Model model = limitset.fit(variant, records);
            Results results =
                    Results.of(model, asks.apply(model), variant.bootstrap().replicates(), new Progress(progress));
            return Outcome.of(results, flows, provenance, warnings);
        } catch (InputException e) {
            throw e.at(provenance.inputs().get(0).path().toString());
        }
    }
}
