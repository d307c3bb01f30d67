package org.limitset.io.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limitset.api.Flows;
import org.limitset.api.Peaks;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.PeakReading;
import org.limitset.engine.result.Reading;
import org.limitset.engine.study.Covariates;
import org.limitset.engine.study.FlowKind;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;

/**
 * A study with its records, which spell the stations alike.
 *
 * @param study the study, whose stations are all in the records
 * @param records its data, with the study's letter case for the stations that it names
 * @param sources the files that they came from
 * @param warnings what the readers noticed
 */
public record StudyData(Study study, Records records, List<Reading.Source> sources, List<String> warnings) {
    /** What a table of covariates is called among the sources. */
    public static final String COVARIATES = "covariates";

    /** Reads some files of daily flows, which may be none, and the study's peaks and covariates. */
    public static StudyData read(Limitset limitset, StudyDocument document, List<Path> files) {
        return of(
                limitset,
                document,
                Optional.of(files).filter(any -> !any.isEmpty()).map(any -> document.readData(limitset, any)),
                Peaks.NONE,
                Covariates.NONE);
    }

    /** Takes what a program holds already, and reads the peaks and covariates that the study names in their place. */
    public static StudyData of(
            Limitset limitset, StudyDocument document, Optional<Reading> daily, Peaks given, Covariates known) {
        List<Reading.Source> sources =
                new ArrayList<>(daily.map(Reading::sources).orElse(List.of()));
        List<String> warnings = new ArrayList<>(daily.map(Reading::warnings).orElse(List.of()));
        Optional<StudyDocument.Bound> bound = daily.map(reading -> document.bind(reading.flows()));
        Peaks peaks = given;
        if (!document.peakFiles().isEmpty()) {
            PeakReading reading = document.readPeaks(
                    limitset,
                    bound.stream()
                            .flatMap(both -> both.flows().stations().stream())
                            .map(Flows.Station::name)
                            .toList());
            peaks = reading.peaks();
            sources.addAll(reading.sources());
            warnings.addAll(reading.warnings());
        }
        List<Flows.Station> ofPeaks = peaks.stations();
        Study study = bound.orElseGet(() -> document.bind(withoutRows(ofPeaks))).study();
        // Each day's highest reading is its peak, or as near as the record comes.
        if ("max".equalsIgnoreCase(String.valueOf(document.readerOptions().get("sub-daily")))) {
            study = study.toBuilder().set(Keys.OF, FlowKind.PEAK).build();
        }
        List<String> names = study.get(Keys.TREND);
        document.covariates().ifPresent(file -> sources.add(new Reading.Source(file, COVARIATES)));
        Covariates covariates = document.covariates()
                .map(file -> CovariateTable.read(file, names))
                .orElse(known);
        return new StudyData(
                study, new Records(bound.map(StudyDocument.Bound::flows), peaks, covariates), sources, warnings);
    }

    /** Returns the daily flows; with peaks alone, their stations and no rows. */
    public Flows flows() {
        return records.flows().orElseGet(() -> withoutRows(records.peaks().stations()));
    }

    private static Flows withoutRows(List<Flows.Station> stations) {
        return Flows.of(stations, List.of(), new double[stations.size()][0]);
    }
}
