package org.limitset.plugins.readers.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet, with each cell as text: dates in ISO form, and numbers as they are stored, not as they are shown. */
public final class SheetRows implements Rows, Closeable {
    private static final BigDecimal LAST_SERIAL = BigDecimal.valueOf(700_000);

    private final Stream<org.dhatim.fastexcel.reader.Row> stream;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final LocalDateTime dayZero;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    public SheetRows(Sheet sheet, boolean from1904) throws IOException {
        stream = sheet.openStream();
        rows = stream.iterator();
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    @Override
    public @Nullable Row next() {
        while (rows.hasNext()) {
            var source = rows.next();
            List<String> cells = new ArrayList<>(source.getCellCount());
            BitSet stored = new BitSet();
            for (int i = 0; i < source.getCellCount(); i++) {
                Cell cell = source.getCell(i);
                if (cell == null || !(cell.getValue() instanceof BigDecimal number)) {
                    cells.add(cell == null ? "" : text(cell));
                } else if (isDate(cell) && number.abs().compareTo(LAST_SERIAL) < 0) {
                    cells.add(date(number.doubleValue()));
                } else {
                    stored.set(i);
                    cells.add(number(number, cell.getDataFormatString()));
                }
            }
            boolean comment = !cells.isEmpty() && cells.get(0).startsWith("# ");
            Row row = new Row(source.getRowNum(), cells, comment, stored);
            if (row.width() > 0) {
                return row;
            }
        }
        return null;
    }

    @Override
    public void close() {
        stream.close();
    }

    /** An error such as #N/A has only its raw text. */
    private static String text(Cell cell) {
        return Row.trim(Objects.toString(cell.getValue() == null ? cell.getRawValue() : cell.getValue(), ""));
    }

    /** A format of zeros is how a sheet keeps the leading zero of a station's number. */
    private static String number(BigDecimal number, @Nullable String format) {
        String text = number.toString();
        if (text.endsWith(".0")) {
            text = text.substring(0, text.length() - 2);
        }
        boolean padded = format != null
                && format.length() > text.length()
                && format.replace("0", "").isEmpty()
                && Numerals.isWhole(text);
        return padded ? "0".repeat(Objects.requireNonNull(format).length() - text.length()) + text : text;
    }

    private boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean builtIn = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        return builtIn
                || (id > 58
                        && dateFormats.computeIfAbsent(
                                Objects.toString(cell.getDataFormatString(), ""), SheetRows::showsDate));
    }

    private static boolean showsDate(String format) {
        return format.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "").matches("(?is).*[dyh].*");
    }

    /** Serial numbers before March 1900 are a day out, because spreadsheets count a 29 February in that year. */
    private String date(double serial) {
        LocalDateTime time = dayZero.plusMinutes(Math.round(serial * DateParts.MINUTES_PER_DAY));
        if (serial >= 0 && serial < 1 && dayZero.getYear() == 1899) {
            return time.toLocalTime().toString();
        }
        time = time.plusDays(dayZero.getYear() == 1899 && serial >= 1 && serial < 60 ? 1 : 0);
        return time.getHour() + time.getMinute() == 0 ? time.toLocalDate().toString() : time.toString();
    }
}
