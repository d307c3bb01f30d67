package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.limitset.plugins.readers.internal.agencies.NrfaScan;
import org.limitset.plugins.readers.internal.agencies.Winfap;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.TextRows;

/** A download from the UK National River Flow Archive: {@code key,subkey,value} lines, then {@code date,value,flag}. */
public final class NrfaReader extends BundledReader {
    private static final Pattern KEY_LINE = Pattern.compile(
            "(?im)^[ \"]{0,9}(station|dataType|database|data)[ \",;\t|]{1,9}(id|units|first|last)[ \"]{0,9}[,;\t|]");

    public NrfaReader() {
        super(
                "nrfa",
                "Daily flows, and .AM and .PT files of peaks, from the UK National River Flow Archive.",
                Keys.common());
    }

    @Override
    public Match recognise(Path file) throws IOException {
        String head = TextRows.head(file);
        if (Winfap.is(head)) {
            return Match.CERTAIN;
        }
        // One such line could be the header of a table.
        return head.toLowerCase(Locale.ROOT).contains("data")
                        && KEY_LINE.matcher(head).results().limit(2).count() == 2
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    Observations scan(Path file, Request request) throws IOException {
        return scanRows(file, request, Winfap.is(TextRows.head(file)) ? Winfap::read : NrfaScan::read);
    }
}
