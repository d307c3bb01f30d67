package org.limitset.io.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Compresses tables of numbers. Their digits hardly repeat, so it looks for no matches and is several times as quick. */
final class Gzip extends GZIPOutputStream {

    private Gzip(OutputStream out) throws IOException {
        super(out, 1 << 16);
        def.setStrategy(Deflater.HUFFMAN_ONLY);
    }

    /** Compresses what goes to a file whose name ends in .gz. */
    static OutputStream ifNamedSo(Path file, OutputStream out) throws IOException {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz") ? new Gzip(out) : out;
    }
}
