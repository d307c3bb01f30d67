package org.limitset.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Writes simulated events as CSV. There may be billions of numbers, so they go straight into bytes. */
public final class EventWriter implements Closeable {

    private static final int DIGITS = 6;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();
    private static final int LONGEST_CELL = 32;
    private static final long SIX_ZEROS = 0x303030303030L;
    private static final long[] TRIPLES = LongStream.range(0, 1000)
            .map(n -> 0x303030 | n / 100 | n / 10 % 10 << 8 | n % 10 << 16)
            .toArray();
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final OutputStream out;
    private final boolean exact;
    private final byte[] buffer = new byte[1 << 16];
    private int size;

    /**
     * Starts a file.
     *
     * @param exact whether numbers keep every digit. Otherwise they are rounded up to six, so that a flow that was
     *     drawn above a level is still above it.
     */
    public EventWriter(OutputStream out, List<String> headings, boolean exact) throws IOException {
        this.out = out;
        this.exact = exact;
        StringWriter header = new StringWriter();
        new CsvOutput(header, headings).close();
        out.write(header.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Writes an event of a year. */
    public void row(long year, int event, double[] flows) {
        cell(year).cell(event).row(flows);
    }

    /** Writes a whole number that is not negative, as the next cell of a row. */
    public EventWriter cell(long whole) {
        makeRoom();
        decimal(whole, 0);
        buffer[size++] = ',';
        return this;
    }

    /** Writes the rest of a row. */
    public void row(double... flows) {
        for (double flow : flows) {
            makeRoom();
            number(flow);
            buffer[size++] = ',';
        }
        buffer[size - 1] = '\n';
    }

    @Override
    public void close() throws IOException {
        out.write(buffer, 0, size);
    }

    private void number(double flow) {
        if (exact || !(flow >= 1e-9 && flow < 1e15)) {
            String text = CsvOutput.text(flow);
            for (int i = 0; i < text.length(); i++) {
                buffer[size++] = (byte) text.charAt(i);
            }
            return;
        }
        // 1233 / 4096 is log₁₀ 2, so this is the number of decimals or one too few.
        int decimals = Math.max(0, DIGITS - 2 - ((Math.getExponent(flow) * 1233) >> 12));
        decimals += flow * POWERS[decimals] < POWERS[DIGITS - 1] ? 1 : 0;
        // The allowance keeps 12.3, whose double is a hair above that, from becoming 12.3001.
        long digits = (long) Math.ceil(flow * POWERS[decimals] - 1e-9);
        if (decimals < DIGITS && digits < POWERS[DIGITS]) {
            sixDigits((int) digits, decimals);
            return;
        }
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        decimal(digits, decimals);
    }

    /** The usual case, with no loop: the characters are put together in a long, the first in its lowest byte. */
    private void sixDigits(int digits, int decimals) {
        long text = TRIPLES[digits / 1000] | TRIPLES[digits % 1000] << 24;
        int whole = DIGITS - decimals;
        int significant = Long.BYTES - Long.numberOfLeadingZeros(text ^ SIX_ZEROS) / 8;
        long before = (1L << (8 * whole)) - 1;
        EIGHT_BYTES.set(buffer, size, (text & before) | (long) '.' << (8 * whole) | (text & ~before) << 8);
        size += significant > whole ? significant + 1 : whole;
    }

    private void decimal(long digits, int decimals) {
        int length = decimals + 1;
        while (length < POWERS.length && digits >= POWERS[length]) {
            length++;
        }
        size += decimals == 0 ? length : length + 1;
        int at = size;
        long left = digits;
        for (int place = 0; place < length; place++) {
            if (place == decimals && place > 0) {
                buffer[--at] = '.';
            }
            buffer[--at] = (byte) ('0' + left % 10);
            left /= 10;
        }
    }

    private void makeRoom() {
        if (size > buffer.length - 2 * LONGEST_CELL) {
            try {
                out.write(buffer, 0, size);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            size = 0;
        }
    }
}
