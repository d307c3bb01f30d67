package org.limitset.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;

/** Writes simulated events as CSV. There may be billions of numbers, so they go straight into bytes. */
public final class EventWriter implements Closeable {

    private static final int DIGITS = 6;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();
    private static final int LONGEST_CELL = 32;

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
        makeRoom();
        decimal(year, 0);
        buffer[size++] = ',';
        decimal(event, 0);
        buffer[size++] = ',';
        row(flows);
    }

    public void row(double[] flows) {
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
        int decimals = 0;
        while (flow * POWERS[decimals] < POWERS[DIGITS - 1]) {
            decimals++;
        }
        // The allowance keeps 12.3, whose double is a hair above that, from becoming 12.3001.
        long digits = (long) Math.ceil(flow * POWERS[decimals] - 1e-9);
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        decimal(digits, decimals);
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
