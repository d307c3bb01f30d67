package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.limitset.api.TextFile;
import org.limitset.plugins.readers.internal.agencies.Dialects;
import org.limitset.plugins.readers.internal.agencies.NrfaJson;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.table.Records;
import org.limitset.plugins.readers.internal.table.Table;
import org.limitset.plugins.readers.internal.text.Document;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Node;

/** JSON: a series from the National River Flow Archive, or dated records, which are read as the rows of a table. */
public final class JsonReader extends BundledReader {
    private static final Pattern MARK = Pattern.compile("\\s*+((\\[\\s*+)?\\{\\s*+\"|\\[\\s*+\\[)");

    public JsonReader() {
        super(
                "json",
                "Dated records in JSON, as from Hub'Eau, NVE, the NRFA or the Environment Agency.",
                Keys.ofTables());
    }

    @Override
    public Match recognise(Path file) throws IOException {
        return MARK.matcher(TextFile.head(file, 1000)).lookingAt() ? Match.POSSIBLE : Match.NO;
    }

    @Override
    Observations scan(Path file, Request request) throws IOException {
        Node document = Document.read(file);

        boolean isNrfa = document.all("", "data-type").findAny().isPresent();
        return request.collect(observations -> {
            if (isNrfa) {
                NrfaJson.read(document, observations);
            } else {
                new Table(new Records(document, observations::warn), request.options(), Dialects.ALL, observations)
                        .read(Table.nameOf(file));
            }
        });
    }
}
