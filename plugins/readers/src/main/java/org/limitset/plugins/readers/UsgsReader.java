package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.plugins.readers.internal.agencies.AgencyFile;
import org.limitset.plugins.readers.internal.agencies.UsgsScan;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.TextRows;

/** Daily values from the US Geological Survey, in its tab-separated RDB format. Each site may have its own header. */
public final class UsgsReader implements FlowReader {
    private static final Pattern MARK =
            Pattern.compile("(?im)^[ \"]{0,9}agency_cd[ \"]{0,9}[\t,;|][ \"]{0,9}site_no\\b");

    @Override
    public String name() {
        return "usgs";
    }

    @Override
    public String description() {
        return "Daily discharge from the US Geological Survey, as RDB.";
    }

    @Override
    public List<Option<?>> options() {
        return Keys.common(Keys.COLUMNS);
    }

    @Override
    public Match recognise(Path file) throws IOException {
        String head = TextRows.head(file);
        return head.contains("_000") && MARK.matcher(head).find() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Flows read(Path file, Options options, Consumer<String> warnings) throws IOException {
        return AgencyFile.read(
                file,
                options,
                warnings,
                (rows, observations) -> new UsgsScan(observations, options.get(Keys.COLUMNS)).read(rows));
    }
}
