package org.limitset.io.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.limitset.api.InputException;
import org.limitset.engine.Limitset;
import org.limitset.engine.result.PluginInfo;
import org.limitset.io.internal.study.StudyData;

/**
 * What a result was made from.
 *
 * @param studyText the study file as it was read
 * @param inputs the study file, then any edge list and locations, then the data files
 * @param plugins every plugin that was loaded
 */
public record Provenance(String studyText, List<Input> inputs, List<PluginInfo> plugins) {

    /**
     * A file that was read.
     *
     * @param path where it was
     * @param format {@link #STUDY}, {@link #EDGES}, {@link #LOCATIONS}, {@link #FRAME} or the name of its reader
     * @param sha256 the hash of its bytes
     * @param synthetic whether its first lines had that word, which is noted now since the file may not stay
     */
    public record Input(Path path, String format, String sha256, boolean synthetic) {
        private static final int HEAD_BYTES = 400;

        public static final String STUDY = "study";
        public static final String EDGES = "edges";
        public static final String LOCATIONS = "locations";

        /** Flows that came from Python or R, and are in no file. */
        public static final String FRAME = "frame";

        public static Input of(Path path, String format) {
            MessageDigest digest = newDigest();
            String head;
            try (InputStream bytes = new DigestInputStream(Files.newInputStream(path), digest)) {
                head = new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
                bytes.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw new InputException(path + " cannot be read: " + e, e);
            }
            return new Input(
                    path,
                    format,
                    HexFormat.of().formatHex(digest.digest()),
                    head.toLowerCase(Locale.ROOT).contains("synthetic"));
        }

        /** Describes an input that is in no file. */
        public static Input inMemory(String name, String format, String content) {
            byte[] hash = newDigest().digest(content.getBytes(StandardCharsets.UTF_8));
            return new Input(Path.of(name), format, HexFormat.of().formatHex(hash), false);
        }

        public boolean holdsFlows() {
            return !List.of(STUDY, EDGES, LOCATIONS, StudyData.COVARIATES).contains(format);
        }

        /** Returns the file's name without its folders, which are nobody else's business once results are sent on. */
        public String name() {
            return String.valueOf(path.getFileName());
        }
    }

    /** Returns the provenance of a model that a program fitted, from no study file. */
    public static Provenance of(Limitset limitset) {
        return new Provenance("", List.of(), limitset.plugins());
    }

    /** Returns the version of limitset. */
    public static String version() {
        return Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "unknown");
    }

    public List<Path> paths() {
        return inputs.stream().map(Input::path).toList();
    }

    static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
