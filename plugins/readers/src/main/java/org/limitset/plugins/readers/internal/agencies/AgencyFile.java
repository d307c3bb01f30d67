package org.limitset.plugins.readers.internal.agencies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.text.Delimiter;
import org.limitset.plugins.readers.internal.text.Rows;
import org.limitset.plugins.readers.internal.text.TextRows;

/** What the agencies' downloads share: delimited text whose numbers have a decimal point. */
public final class AgencyFile {
    private AgencyFile() {}

    /** Returns the flows that a format's scan finds in a file's rows. */
    public static Observations read(Path file, Request request, BiConsumer<Rows, Observations> scan)
            throws IOException {
        Delimiter delimiter = Delimiter.find(TextRows.head(file));
        return request.collect(observations -> {
            try (Rows rows = TextRows.open(file, delimiter)) {
                scan.accept(rows, observations);
            }
        });
    }
}
