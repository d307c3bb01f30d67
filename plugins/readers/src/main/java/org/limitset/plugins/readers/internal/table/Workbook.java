package org.limitset.plugins.readers.internal.table;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.limitset.api.InputException;
import org.limitset.api.Options;
import org.limitset.api.internal.Expansion;
import org.limitset.plugins.readers.internal.series.Observations;
import org.limitset.plugins.readers.internal.series.Request;
import org.limitset.plugins.readers.internal.text.Keys;
import org.limitset.plugins.readers.internal.text.Row;
import org.limitset.plugins.readers.internal.text.SheetRows;

/** Opens a workbook within limits, and chooses the sheets to read. */
public final class Workbook {

    /** For shared texts and styles, which are held in memory. Sheets are streamed. */
    private static final long LARGEST_PART = 64L << 20;

    private static final int TYPE_ATTRIBUTE =
            ByteBuffer.wrap(" t=\"".getBytes(StandardCharsets.US_ASCII)).getInt();

    private final ReadableWorkbook book;
    private final Options options;

    private final List<Dialect> dialects;

    private Workbook(ReadableWorkbook book, Options options, List<Dialect> dialects) {
        this.dialects = dialects;
        this.book = book;
        this.options = options;
    }

    public static Observations read(Path file, Request request, List<Dialect> dialects) {
        try {
            checkExpansion(file);
            try {
                return read(file, Table.nameOf(file), request, dialects);
            } catch (IllegalStateException e) {
                if (!String.valueOf(e.getMessage()).endsWith("cell type : d")) {
                    throw e;
                }
                Path copy = Files.createTempFile("limitset-", ".xlsx");
                try {
                    copyWithDatesAsText(file, copy);
                    return read(copy, Table.nameOf(file), request, dialects);
                } finally {
                    Files.delete(copy);
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged part with whatever exception its parsing runs into.
            throw new InputException("the workbook is damaged or cut short (" + e.getMessage() + "); save it again", e);
        }
    }

    private static Observations read(Path file, String name, Request request, List<Dialect> dialects)
            throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            Workbook workbook = new Workbook(book, request.options(), dialects);
            List<Sheet> sheets = workbook.sheets();
            return request.collect('\t', observations -> {
                if (book.isDate1904()) {
                    observations.countDaysFrom1904();
                }
                for (Sheet sheet : sheets) {
                    workbook.read(sheet, sheets.size() > 1, name, observations);
                }
            });
        }
    }

    /** Strict workbooks hold dates in ISO form, in cells of a type "d" that the library does not know. */
    private static void copyWithDatesAsText(Path file, Path copy) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
                ZipOutputStream target =
                        new ZipOutputStream(Files.newOutputStream(copy), StandardCharsets.ISO_8859_1)) {
            target.setLevel(1);
            OutputStream out = new BufferedOutputStream(target);
            for (ZipEntry entry : zip.stream().toList()) {
                target.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream part = new BufferedInputStream(zip.getInputStream(entry))) {
                    int lastFour = 0;
                    for (int b = part.read(); b >= 0; b = part.read()) {
                        if (b == 'd' && lastFour == TYPE_ATTRIBUTE) {
                            out.write("str".getBytes(StandardCharsets.US_ASCII));
                        } else {
                            out.write(b);
                        }
                        lastFour = lastFour << Byte.SIZE | b;
                    }
                }
                out.flush();
            }
        }
    }

    private static void checkExpansion(Path file) throws IOException {
        Expansion expansion = new Expansion(Files.size(file));
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : zip.stream().toList()) {
                boolean held = entry.getName().matches("(?i).*(strings|styles|workbook)[^/]*");
                try (InputStream part = zip.getInputStream(entry)) {
                    if (!expansion.copy(part, OutputStream.nullOutputStream(), held ? LARGEST_PART : Long.MAX_VALUE)) {
                        throw new InputException("the workbook expands beyond the limit (" + Expansion.LIMIT
                                + "; 64 MiB of texts); save the flows as CSV");
                    }
                }
            }
        }
    }

    private List<Sheet> sheets() throws IOException {
        List<Sheet> all = book.getSheets().toList();
        List<String> names = all.stream().map(Sheet::getName).toList();
        List<String> given = options.get(Keys.SHEET);
        boolean every = given.equals(List.of("all")) && !names.contains("all");
        if (!given.isEmpty() && !every) {
            return Keys.positions("sheet", given, names, name -> name).stream()
                    .map(all::get)
                    .toList();
        }
        List<Sheet> dated = new ArrayList<>();
        List<Sheet> undated = new ArrayList<>();
        for (Sheet sheet : all) {
            try (SheetRows rows = new SheetRows(sheet, book.isDate1904())) {
                Top top = new Top(rows, options.get(Keys.HEADER_LINE), String::isEmpty);
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && top.body().stream().anyMatch(Row::hasNumber)) {
                    (top.dateColumn() >= 0 ? dated : undated).add(sheet);
                }
            }
        }
        List<Sheet> tables = dated.isEmpty() ? undated : dated;
        if (tables.size() > 1 && !every) {
            throw new InputException("several sheets hold tables ("
                    + tables.stream()
                            .limit(10)
                            .map(sheet -> Row.quoted(sheet.getName()))
                            .collect(Collectors.joining(", "))
                    + "); set sheet to one or more of them, or to all");
        }
        return tables;
    }

    private void read(Sheet sheet, boolean oneOfSeveral, String fileName, Observations observations)
            throws IOException {
        try (SheetRows rows = new SheetRows(sheet, book.isDate1904())) {
            Table table = new Table(rows, options, dialects, observations);
            if (oneOfSeveral && !table.isDated()) {
                throw new InputException(
                        "its rows have no dates, so it cannot be joined to other sheets; set sheet to one");
            }
            table.read(oneOfSeveral ? Heading.name(sheet.getName()) : fileName);
        } catch (InputException e) {
            throw e.at("sheet " + Row.quoted(sheet.getName()));
        }
    }
}
