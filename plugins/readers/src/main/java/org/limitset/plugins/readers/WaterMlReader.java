package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Option;
import org.limitset.api.Options;
import org.limitset.api.TextFile;
import org.limitset.plugins.readers.internal.agencies.WaterMlScan;
import org.limitset.plugins.readers.internal.series.Numbers;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.text.Keys;

/** WaterML 1 from the US Geological Survey's Water Services, as XML or as JSON. */
public final class WaterMlReader implements FlowReader {
    private static final Pattern MARK = Pattern.compile(
            "(?s)\\s*+([<{].*(timeSeriesResponse|\"timeSeries\"\\s*:\\s*\\[.*\"(sourceInfo|siteCode)\")|<.*opengis\\.net/waterml/2)");

    @Override
    public String name() {
        return "waterml";
    }

    @Override
    public String description() {
        return "Daily discharge as WaterML 1, in XML or the US Geological Survey's JSON.";
    }

    @Override
    public List<Option<?>> options() {
        return Keys.common(Keys.COLUMNS);
    }

    @Override
    public Match recognise(Path file) throws IOException {
        return MARK.matcher(TextFile.head(file, 8000)).lookingAt() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Flows read(Path file, Options options, Consumer<String> warnings) throws IOException {
        if (TextFile.head(file, 8000).contains("opengis.net/waterml/2")) {
            throw new InputException("this is WaterML 2, which is not read; download WaterML 1.1, JSON or CSV");
        }
        return Observations.collect(
                options,
                Numbers.POINT_EXPECTED,
                warnings,
                observations -> new WaterMlScan(observations, options.get(Keys.COLUMNS)).read(file));
    }
}
