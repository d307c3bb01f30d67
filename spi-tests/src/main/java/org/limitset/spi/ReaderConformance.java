package org.limitset.spi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;

/**
 * The properties of a {@link FlowReader}, on one small file in its format and on damaged copies of that file. Whether the
 * numbers read are the right ones is for the reader's own tests. The file may hold daily flows or peaks.
 */
public abstract class ReaderConformance extends PluginConformance<FlowReader> {
    private final byte[] sample;
    private final List<Path> files = new ArrayList<>();

    /** Tests a reader on the text of a file in its format, saved as UTF-8. */
    protected ReaderConformance(FlowReader reader, String sample) {
        this(reader, sample.getBytes(StandardCharsets.UTF_8));
    }

    /** Tests a reader on the content of a file in its format. */
    protected ReaderConformance(FlowReader reader, byte[] sample) {
        super(FlowReader.class, reader, Map.of());
        this.sample = sample.clone();
    }

    @Example
    final void recognisesByContent() throws IOException {
        for (String ending : List.of("", ".csv", ".txt", ".xlsx")) {
            require(
                    plugin().recognise(save(sample, ending)) != FlowReader.Match.NO,
                    "it does not recognise its format",
                    "the sample, named *" + ending);
        }
    }

    @Property(seed = SEED, tries = 30)
    final void doesNotClaimNoise(@ForAll byte[] noise) throws IOException {
        require(
                plugin().recognise(save(noise, ".csv")) != FlowReader.Match.CERTAIN,
                "it is certain of a file that is noise",
                "the bytes " + Arrays.toString(noise));
    }

    @Example
    final void readsItsSample() throws IOException {
        require(Arrays.stream(numbers(save(sample, ""))).anyMatch(Double::isFinite), "it reads no flow", "the sample");
    }

    @Example
    final void leavesTheFileAlone() throws IOException {
        Path file = save(sample, "");
        plugin().recognise(file);
        numbers(file);
        require(Arrays.equals(sample, Files.readAllBytes(file)), "it changes the file", "the sample");
    }

    @Property(seed = SEED, tries = 200)
    final void explainsDamage(@ForAll("damage") Damage damage) throws IOException {
        Path file = save(damage.applyTo(sample), "");
        try {
            if (plugin().recognise(file) != FlowReader.Match.NO) {
                read(file);
            }
        } catch (InputException | IOException refusal) {
            String message = refusal.getMessage();
            require(message != null && !message.isBlank(), "it refuses a file without a message", damage);
        } catch (RuntimeException crash) {
            require(false, "a damaged file should give an InputException, not " + crash, damage);
        }
    }

    @Example
    final void isThreadSafe() throws IOException {
        Path file = save(sample, "");
        requireThreadSafe(k -> numbers(file), "the sample");
    }

    @Provide
    final Arbitrary<Damage> damage() {
        return Damage.any();
    }

    @AfterProperty
    final void deleteFiles() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }

    private double[] numbers(Path file) {
        try {
            return read(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a file as flows or, if it is refused as such, as peaks. */
    private double[] read(Path file) throws IOException {
        try {
            Flows flows = plugin().read(file, options(), warning -> {});
            return IntStream.range(0, flows.stations().size())
                    .mapToObj(flows::column)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        } catch (InputException refusal) {
            try {
                return plugin().readPeaks(file, options(), warning -> {}).series().stream()
                        .flatMap(series -> series.peaks().stream())
                        .mapToDouble(Peaks.Peak::lower)
                        .toArray();
            } catch (InputException again) {
                refusal.addSuppressed(again);
                throw refusal;
            }
        }
    }

    private Path save(byte[] content, String ending) throws IOException {
        Path file = Files.createTempFile("limitset", ending);
        files.add(file);
        return Files.write(file, content);
    }
}
