package org.limitset.plugins.readers;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.limitset.api.InputException;
import org.limitset.api.internal.Archive;
import org.limitset.plugins.readers.internal.agencies.Dialects;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.table.Workbook;
import org.limitset.plugins.readers.internal.text.Keys;

/** Tables in an xlsx workbook. This class only recognises one, so that no workbook library is loaded for other files. */
public final class WorkbookReader extends BundledReader {
    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";

    public WorkbookReader() {
        super(
                "xlsx",
                "Wide, long or one-station tables in an Excel workbook.",
                Keys.ofTables(Keys.HEADER_LINE, Keys.SHEET));
    }

    @Override
    public Match recognise(Path file) throws IOException {
        String signature = Archive.signature(file, 4);
        if (!signature.equals(ZIP)) {
            return signature.equals(OLD_OFFICE) ? Match.POSSIBLE : Match.NO;
        }
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return zip.stream().anyMatch(entry -> entry.getName().startsWith("xl/")) ? Match.CERTAIN : Match.NO;
        } catch (ZipException | EOFException damaged) {
            return Match.POSSIBLE;
        }
    }

    @Override
    Observations scan(Path file, Request request) throws IOException {
        if (Archive.signature(file, 4).equals(OLD_OFFICE)) {
            throw new InputException(
                    "this is an old .xls workbook, or one with a password; save it as plain .xlsx or CSV");
        }
        return Workbook.read(file, request, Dialects.ALL);
    }
}
