package org.limitset.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;

/** Standard output that, unlike {@code System.out}, does not hide a failure to write. */
final class StandardOutput extends FilterOutputStream {
    StandardOutput() {
        super(new FileOutputStream(FileDescriptor.out));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            if ("Broken pipe".equals(e.getMessage())) {
                // The reader has had enough, as with `| head`, so there is nobody to work for and nothing to explain.
                System.exit(Main.FAILED);
            }
            throw e;
        }
    }
}
