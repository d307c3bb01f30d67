package org.limitset.api;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, however it was saved. A byte-order mark or the zero bytes of UTF-16 and UTF-32 name the
 * encoding. So does a word for flow or stage in a Japanese, Chinese, Korean or Russian code page.
 * Otherwise it is UTF-8, and each byte that cannot be is taken as Windows-1252. Every line ends in {@code \n}.
 *
 * <p>Reading throws {@link InputException} when it reaches a zero character, broken UTF-16 or a line of over a million characters.
 */
public final class TextFile extends Reader {
    private static final int LONGEST_LINE = 1_000_000;
    private static final int BLOCK = 1 << 14;
    private static final Pattern FLOW_OR_STAGE = Pattern.compile("流量|水位|유량|수위|[Рр]асход|[Уу]ровень");
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private final ReadableByteChannel channel;
    private final int longestLine;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
    private final CharBuffer chars = CharBuffer.allocate(BLOCK).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;
    private boolean afterReturn;
    private long line = 1;
    private int lineLength;
    private @Nullable String fault;

    private TextFile(ReadableByteChannel channel, int longestLine) {
        this.longestLine = longestLine;
        this.channel = channel;
    }

    /** Opens a file for reading. */
    public static Reader open(Path file) throws IOException {
        return new TextFile(Files.newByteChannel(file), LONGEST_LINE);
    }

    /** Opens a file whose lines may be of any length, as in JSON and XML. */
    public static Reader openUnbroken(Path file) throws IOException {
        return new TextFile(Files.newByteChannel(file), Integer.MAX_VALUE);
    }

    /** Returns up to {@code length} characters from the start of a file, for recognising it. It ends at any fault. */
    public static String head(Path file, int length) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] block = new char[Math.min(length, BLOCK)];
        try (Reader reader = open(file)) {
            for (int n = 0; n >= 0 && text.length() < length; ) {
                n = reader.read(block, 0, Math.min(block.length, length - text.length()));
                text.append(block, 0, Math.max(n, 0));
            }
        } catch (InputException notText) {
            return text.toString();
        }
        return text.toString();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (fault != null) {
                throw new InputException("line " + line + ": " + fault);
            }
            if (ended) {
                return -1;
            }
            decode();
            tidy();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void decode() throws IOException {
        ended = channel.read(bytes.compact()) < 0;
        bytes.flip();
        if (decoder == null) {
            decoder = encoding(bytes).newDecoder();
        }
        chars.clear();
        for (CoderResult result = decoder.decode(bytes, chars, ended);
                result.isError();
                result = decoder.decode(bytes, chars, ended)) {
            if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
                chars.put('\0');
                break;
            }
            chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
        }
        chars.flip();
    }

    private void tidy() {
        char[] text = chars.array();
        int kept = 0;
        for (int i = 0, end = chars.limit(); i < end && fault == null; i++) {
            char c = text[i];
            if (c == '\r' || (c == '\n' && !afterReturn)) {
                text[kept++] = '\n';
                line++;
                lineLength = 0;
            } else if (c == 0) {
                fault = "this is not text, or its encoding is damaged; save the file again as text";
            } else if (c != '\n' && c != BYTE_ORDER_MARK && c != DOS_END_OF_FILE) {
                text[kept++] = c;
                if (++lineLength > longestLine) {
                    fault = "it is longer than the limit of " + LONGEST_LINE
                            + " characters; check that the file is text with line breaks";
                }
            }
            afterReturn = c == '\r';
        }
        chars.limit(kept);
    }

    private static Charset encoding(ByteBuffer start) {
        int first =
                start.remaining() >= 4 ? start.getInt(0) : start.remaining() >= 2 ? start.getShort(0) << 16 | 1 : -1;
        if (first == 0xFFFE0000 || first == 0xFEFF) {
            return Charset.forName(first == 0xFEFF ? "UTF-32BE" : "UTF-32LE");
        }
        if (first >>> 16 == 0xFFFE || (first & 0x00FF00FF) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return first >>> 16 == 0xFEFF || (first & 0xFF00FF00) == 0 ? StandardCharsets.UTF_16BE : codePage(start);
    }

    private static Charset codePage(ByteBuffer start) {
        // The block may end within a character.
        String text = StandardCharsets.UTF_8.decode(start.duplicate()).toString();
        int broken = text.indexOf('\uFFFD');
        if (broken < 0 || broken == text.length() - 1) {
            return StandardCharsets.UTF_8;
        }
        return Stream.of("windows-31j", "EUC-JP", "GBK", "EUC-KR", "windows-1251")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(page ->
                        FLOW_OR_STAGE.matcher(page.decode(start.duplicate())).find())
                .findFirst()
                .orElse(StandardCharsets.UTF_8);
    }
}
