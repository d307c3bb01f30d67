package org.limitset.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.limitset.api.InputException;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.io.internal.model.ModelJson;
import org.limitset.io.internal.model.Provenance;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.StagedOutput;

/** model.json: a fitted model, which opens without its data and without being fitted again. */
public final class ModelFile {
    private ModelFile() {}

    /**
     * Opens a model of this or any earlier release.
     *
     * @param path a model.json, or the folder that holds it
     * @param warnings told of a plugin whose version has changed since the fit
     * @throws InputException if the file is damaged, or needs a plugin that is not loaded
     */
    public static Model read(Limitset limitset, Path path, Consumer<String> warnings) {
        return ModelJson.read(path, limitset, Optional.empty(), warnings);
    }

    /** Writes a model, with the versions of the plugins that fitted it. */
    public static void write(Limitset limitset, Model model, Path file) throws IOException {
        String text = Json.text(ModelJson.json(model, Provenance.of(limitset)));
        StagedOutput.toFile(file, List.of(), writer -> writer.append(text));
    }
}
