package org.limitset.cli.synth;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.Limitset;
import org.limitset.engine.SyntheticModel;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.study.StudyDocument;
import org.limitset.io.internal.text.CsvOutput;

/** The events and the true answers of a study whose parameters are all fixed. */
final class StudySynthesis {
    private final Path file;
    private final StudyDocument document;
    private final SyntheticModel model;
    private final List<Truth> truths;

    private record Truth(String name, double perEvent, double annual) {}

    StudySynthesis(Limitset limitset, Path file) {
        this.file = file;
        this.document = StudyDocument.read(file);
        try {
            SyntheticModel made = limitset.synthetic(document.study());
            this.model = made;
            this.truths = document.study().queries().stream()
                    .map(query -> new Truth(query.name(), made.perEvent(query), made.annual(query)))
                    .toList();
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    long seed() {
        return document.study().seed();
    }

    List<Path> inputs() {
        return Stream.concat(Stream.of(file), document.edgeList().stream()).toList();
    }

    SyntheticTable events(int count, long seed) {
        Flows events = model.events(count, seed);
        int size = model.stations().size();
        return new SyntheticTable(
                "events on standard exponential margins",
                model.stations(),
                List.of(),
                count,
                7,
                i -> IntStream.range(0, size)
                        .mapToDouble(j -> events.value(i, j))
                        .toArray());
    }

    Writer writeAnswers(Writer writer) throws IOException {
        CsvOutput csv = new CsvOutput(writer, List.of("name", "per_event", "annual", "return_period"));
        truths.forEach(truth -> csv.row(List.of(truth.name()), truth.perEvent(), truth.annual(), 1 / truth.annual()));
        csv.flush();
        return writer;
    }

    /** Returns a line for each query. */
    List<String> answers() {
        return truths.stream()
                .map(truth -> "True answer of " + truth.name() + ": " + Words.number(truth.perEvent()) + " per event"
                        + (Double.isNaN(truth.annual())
                                ? ""
                                : ", once in " + Words.number(1 / truth.annual()) + " years"))
                .toList();
    }
}
