package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.limitset.api.Option;
import org.limitset.api.TextFile;
import org.limitset.plugins.readers.internal.agencies.ZrxpScan;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.table.Table;
import org.limitset.plugins.readers.internal.text.Keys;

/** ZRXP, the exchange format of the WISKI archives that many agencies run. */
public final class ZrxpReader extends BundledReader {
    private static final Pattern MARK =
            Pattern.compile("(?m)^#.{0,300}?(ZRXP|SANR|REXCHANGE|TSPATH).{0,200}?(\\|\\*\\||;\\*;)");

    @Override
    public String name() {
        return "zrxp";
    }

    @Override
    public String description() {
        return "Flows in the ZRXP exchange format.";
    }

    @Override
    public List<Option<?>> options() {
        return Keys.common();
    }

    @Override
    public Match recognise(Path file) throws IOException {
        return MARK.matcher(TextFile.head(file, 2000)).find() ? Match.CERTAIN : Match.NO;
    }

    @Override
    Observations scan(Path file, Request request) throws IOException {
        return request.collect(observations -> new ZrxpScan(observations, Table.nameOf(file)).read(file));
    }
}
