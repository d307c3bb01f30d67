package org.limitset.plugins.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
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

    public ZrxpReader() {
        super("zrxp", "Flows in the ZRXP exchange format.", Keys.common());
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
