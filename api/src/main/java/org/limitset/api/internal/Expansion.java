package org.limitset.api.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The room that a compressed file may expand into. The sizes that it declares can be false, so bytes are counted. */
public final class Expansion {
    /** The limit, in words. */
    public static final String LIMIT = "1 GiB, and 100 times its size";

    private static final long MEBIBYTE = 1 << 20;

    private long room;

    /** Starts on a file of so many bytes. */
    public Expansion(long size) {
        room = Math.min(1024 * MEBIBYTE, Math.max(16 * MEBIBYTE, 100 * size));
    }

    /** Takes room for a part whose size is known, and returns whether there was enough. */
    public boolean take(long bytes) {
        room -= bytes;
        return bytes >= 0 && room >= 0;
    }

    /** Copies a part, and returns whether it fitted both in the room that is left and in a limit of its own. */
    public boolean copy(InputStream part, OutputStream target, long largest) throws IOException {
        byte[] block = new byte[1 << 16];
        long length = 0;
        for (int n = part.read(block); n >= 0; n = part.read(block)) {
            length += n;
            room -= n;
            if (room < 0 || length > largest) {
                return false;
            }
            target.write(block, 0, n);
        }
        return true;
    }
}
