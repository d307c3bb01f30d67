package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.limitset.plugins.readers.internal.agencies.UsgsScan;
import org.limitset.plugins.readers.internal.agencies.Watstore;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.TextRows;

/** Daily values from the US Geological Survey, in its tab-separated RDB format. Its peaks in WATSTORE's layout, too. */
public final class UsgsReader extends BundledReader {
    private static final Pattern MARK =
            Pattern.compile("(?im)^[ \"]{0,9}agency_cd[ \"]{0,9}[\t,;|][ \"]{0,9}site_no\\b");

    public UsgsReader() {
        super(
                "usgs",
                "From the US Geological Survey, daily discharge as RDB and peaks in WATSTORE's layout.",
                Keys.common(Keys.COLUMNS));
    }

    @Override
    public Match recognise(Path file) throws IOException {
        String head = TextRows.head(file);
        return (head.contains("_000") && MARK.matcher(head).find()) || Watstore.is(head) ? Match.CERTAIN : Match.NO;
    }

    @Override
    Observations scan(Path file, Request request) throws IOException {
        if (Watstore.is(TextRows.head(file))) {
            return request.collect(observations -> Watstore.read(file, observations));
        }
        return scanRows(
                file,
                request,
                (rows, observations) ->
                        new UsgsScan(observations, request.options().get(Keys.COLUMNS)).read(rows));
    }
}
