package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.limitset.api.TextFile;
import org.limitset.plugins.readers.internal.agencies.WaterMl2Scan;
import org.limitset.plugins.readers.internal.agencies.WaterMlScan;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.table.Table;
import org.limitset.plugins.readers.internal.text.Keys;

/** WaterML 2; and WaterML 1 from the US Geological Survey's Water Services, as XML or as JSON. */
public final class WaterMlReader extends BundledReader {
    private static final Pattern MARK = Pattern.compile(
            "(?s)\\s*+([<{].*(timeSeriesResponse|\"timeSeries\"\\s*:\\s*\\[.*\"(sourceInfo|siteCode)\")|<.*opengis\\.net/waterml/2)");

    public WaterMlReader() {
        super(
                "waterml",
                "Daily discharge as WaterML 1 or 2, in XML or the US Geological Survey's JSON.",
                Keys.common(Keys.COLUMNS));
    }

    @Override
    public Match recognise(Path file) throws IOException {
        return MARK.matcher(TextFile.head(file, 8000)).lookingAt() ? Match.CERTAIN : Match.NO;
    }

    @Override
    Observations scan(Path file, Request request) throws IOException {
        if (TextFile.head(file, 8000).contains("opengis.net/waterml/2")) {
            return request.collect(observations ->
                    new WaterMl2Scan(observations, request.options().get(Keys.COLUMNS), Table.nameOf(file)).read(file));
        }
        return request.collect(
                observations -> new WaterMlScan(observations, request.options().get(Keys.COLUMNS)).read(file));
    }
}
