package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.limitset.cli.LoadedStudy;
import org.limitset.io.internal.model.Provenance.Input;
import org.limitset.io.internal.study.Locations.Place;

/**
 * What a report needs beside a model.json. A model's handle keeps it, so that the report can wait until it is wanted,
 * in any later session. Pickles hold it, so later releases must read it.
 *
 * @param study the study's text
 * @param inputs the files and data frames that were read
 * @param places where the stations are
 * @param warnings what the readers noticed
 * @param frame the daily flows, as a {@link Frame}
 */
record Origin(String study, List<Source> inputs, List<Place> places, List<String> warnings, JsonNode frame) {

    record Source(String path, String format, String sha256, boolean synthetic) {}

    static Origin of(LoadedStudy loaded, List<String> stations) {
        // A study may exclude days of a station that it does not use.
        Set<String> needed = new HashSet<>(stations);
        loaded.study().exclusions().forEach(exclusion -> needed.add(exclusion.station()));
        return new Origin(
                loaded.provenance().studyText(),
                loaded.provenance().inputs().stream()
                        .map(input ->
                                new Source(input.path().toString(), input.format(), input.sha256(), input.synthetic()))
                        .toList(),
                loaded.places(),
                loaded.warnings(),
                Frame.json(loaded.flows(), needed));
    }

    static Origin of(JsonNode json) {
        return new ObjectMapper().convertValue(json, Origin.class);
    }

    List<Input> sources() {
        return inputs.stream()
                .map(input -> new Input(Path.of(input.path), input.format, input.sha256, input.synthetic))
                .toList();
    }
}
