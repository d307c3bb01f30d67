package org.limitset.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.result.Reading;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.results.Ask;
import org.limitset.io.internal.results.Outcome;
import org.limitset.io.internal.results.Results;
import org.limitset.io.internal.study.DataFiles;
import org.limitset.io.internal.study.Locations;
import org.limitset.io.internal.study.StudyDocument;

/**
 * A study file with its data read.
 *
 * @param study the study, spelling its stations as the flows do
 * @param flows the data
 * @param places where the stations are; none without {@code data.locations}
 * @param provenance the study's text and the files that were read
 * @param warnings what the readers noticed
 */
public record LoadedStudy(
        Study study, Flows flows, List<Locations.Place> places, Provenance provenance, List<String> warnings) {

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
        Reading reading = file.readData(limitset, data);
        List<Provenance.Input> sources = reading.sources().stream()
                .map(source -> Provenance.Input.of(source.path(), source.reader()))
                .toList();
        return of(limitset, file, origin, reading, sources);
    }

    /** Joins a study to flows that were read from some sources. */
    public static LoadedStudy of(
            Limitset limitset,
            StudyDocument file,
            Provenance.Input origin,
            Reading reading,
            List<Provenance.Input> sources) {
        StudyDocument.Bound bound = file.bind(reading.flows());
        List<Provenance.Input> inputs = new ArrayList<>(List.of(origin));
        file.edgeList().ifPresent(edges -> inputs.add(Provenance.Input.of(edges, Provenance.Input.EDGES)));
        List<String> warnings = new ArrayList<>(reading.warnings());
        List<String> stations = bound.study().stations().isEmpty()
                ? bound.flows().stations().stream().map(Flows.Station::name).toList()
                : bound.study().stations();
        List<Locations.Place> places = file.locations()
                .map(table -> Locations.read(table, stations, warnings::add))
                .orElse(List.of());
        file.locations().ifPresent(table -> inputs.add(Provenance.Input.of(table, Provenance.Input.LOCATIONS)));
        inputs.addAll(sources);
        return new LoadedStudy(
                bound.study(),
                bound.flows(),
                places,
                new Provenance(file.text(), inputs, limitset.plugins()),
                warnings);
    }

    /** Fits a study to these flows, answers its queries and runs any bootstrap, naming the study file in an error. */
    Outcome analyse(Limitset limitset, Study variant, PrintWriter progress) {
        try {
            Model model = limitset.fit(variant, flows);
            Results results = Results.of(
                    model, Ask.by(model, variant), variant.bootstrap().replicates(), new Progress(progress));
            return Outcome.of(results, flows, provenance, warnings);
        } catch (InputException e) {
            throw e.at(provenance.inputs().get(0).path().toString());
        }
    }
}
