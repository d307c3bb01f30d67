package org.limitset.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.engine.Limitset;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.study.StudyData;
import org.limitset.io.internal.study.StudyDocument;
import org.limitset.io.internal.study.StudyText;
import org.limitset.io.internal.text.StagedOutput;

/** A study file: a study, and the files that hold its data. */
public final class StudyFile {
    private final StudyDocument document;

    /**
     * A study with its data, ready for {@link Limitset#fit}.
     *
     * @param study the study, whose stations are all in the flows
     * @param flows the data, with the study's letter case for the stations that it names
     * @param warnings what the readers noticed
     * @param records the flows with the study's peaks and covariates, which a fit needs if the study has any
     */
    public record Loaded(Study study, Flows flows, List<String> warnings, Records records) {
        /** Creates a study that has flows alone. */
        public Loaded(Study study, Flows flows, List<String> warnings) {
            this(study, flows, warnings, Records.of(flows));
        }
    }

    private StudyFile(StudyDocument document) {
        this.document = document;
    }

    /**
     * Reads a study file and its edge list, but no data.
     *
     * @throws InputException naming the file, the line and the key
     */
    public static StudyFile read(Path file) {
        return new StudyFile(StudyDocument.read(file));
    }

    /**
     * Writes a study file that {@link #read} and the command take back as the same study.
     *
     * @param data its flow files, which are named by their absolute paths; none for a study without data
     * @param readerOptions the readers' options for those files, by name
     */
    public static void write(Study study, List<Path> data, Map<String, Object> readerOptions, Path file)
            throws IOException {
        String text = new StudyText(study).data(data, readerOptions).text();
        StagedOutput.toFile(file, data, writer -> writer.append(text));
    }

    /** Returns the study. */
    public Study study() {
        return document.study();
    }

    /**
     * Reads the study's data.
     *
     * @throws InputException if a file cannot be used, or lacks a station of the study
     */
    public Loaded load(Limitset limitset) {
        StudyData data = StudyData.read(limitset, document, document.dataFiles());
        return new Loaded(data.study(), data.flows(), data.warnings(), data.records());
    }
}
