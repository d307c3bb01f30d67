package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.limitset.plugins.readers.internal.agencies.GrdcScan;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.TextRows;

/**
 * A station file from the Global Runoff Data Centre. Older files have an original and a calculated flow; the calculated
 * one is the centre's correction, and is used where there is one.
 */
public final class GrdcReader extends BundledReader {
    private static final Pattern MARK = Pattern.compile("(?im)^\"?#[ \t]*GRDC-No\\.?:");

    public GrdcReader() {
        super("grdc", "A daily station file from the Global Runoff Data Centre.", Keys.common());
    }

    @Override
    public Match recognise(Path file) throws IOException {
        String head = TextRows.head(file);
        return head.contains("#") && MARK.matcher(head).find() ? Match.CERTAIN : Match.NO;
    }

    @Override
    Observations scan(Path file, Request request) throws IOException {
        return scanRows(file, request, (rows, observations) -> new GrdcScan(observations).read(rows));
    }
}
