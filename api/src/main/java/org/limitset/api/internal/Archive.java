package org.limitset.api.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.limitset.api.InputException;

/**
 * The files in a gzip or zip archive. They are copied to a private temporary folder until it is closed, so that any
 * reader can take them for ordinary files.
 */
public final class Archive implements Closeable {
    private static final int MOST_FILES = 30_000;
    private static final int DEEPEST = 3;
    private static final int LONGEST_NAME = 80;
    private static final String GZIP = "1f8b08";
    private static final String ZIP = "504b0304";
    private static final Pattern NOT_DATA =
            Pattern.compile("(?is)(\\.|~\\$).*|(readme|licen[cs]e)(\\..*)?|thumbs\\.db|desktop\\.ini"
                    + "|.*\\.(ya?ml|md|pdf|html?|png|jpe?g|docx?|rtf|geojson|shp|shx|dbf|prj)");

    private final Path folder;
    private final Expansion expansion;
    private final List<Member> members = new ArrayList<>();
    private int copied;

    /**
     * One of the files.
     *
     * @param name its path within the archive, which is empty for the one file in a gzip
     * @param copy where it can be read
     */
    public record Member(String name, Path copy) {}

    private Archive(Path folder, Expansion expansion) {
        this.folder = folder;
        this.expansion = expansion;
    }

    /** Whether a file is an archive. Workbooks and documents are zips too, but are not archives. */
    public static boolean is(Path file) throws IOException {
        String signature = signature(file, 4);
        if (!signature.equals(ZIP)) {
            return signature.startsWith(GZIP);
        }
        try (ZipFile zip = open(file)) {
            return zip.stream()
                    .noneMatch(entry -> entry.getName().matches("\\[Content_Types].xml|mimetype|xl/workbook.*"));
        } catch (ZipException | EOFException damaged) {
            return !file.toString().matches("(?is).*\\.xls.");
        }
    }

    /** Unpacks an archive and those within it, passing over hidden files, documents and pictures. */
    public static Archive unpack(Path file) throws IOException {
        Archive archive = new Archive(Files.createTempDirectory("limitset-"), new Expansion(Files.size(file)));
        boolean unpacked = false;
        try {
            archive.unpack(new Member("", file), 1);
            unpacked = true;
            return archive;
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException(
                    "the archive is damaged, cut short or has a password (" + e.getMessage() + "); download it again",
                    e);
        } finally {
            if (!unpacked) {
                archive.close();
            }
        }
    }

    /** Returns the files that are not empty, sorted by name. */
    public List<Member> members() {
        return List.copyOf(members);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> copies = Files.walk(folder)) {
            for (Path copy : copies.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(copy);
            }
        }
    }

    private void unpack(Member packed, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw new InputException("archives are nested more than " + DEEPEST + " deep; unpack the outer one");
        }
        if (signature(packed.copy(), 4).startsWith(GZIP)) {
            String name = String.valueOf(packed.copy().getFileName()).replaceFirst("(?i)\\.gz(ip)?$", "");
            try (InputStream raw = Files.newInputStream(packed.copy());
                    InputStream content = new GZIPInputStream(raw, 1 << 16)) {
                add(new Member(packed.name(), copy(content, name)), depth);
            }
            return;
        }
        try (ZipFile zip = open(packed.copy())) {
            for (ZipEntry entry :
                    zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
                String name = entry.getName().replaceFirst("(?s).*[/\\\\]", "");
                if (!name.isEmpty() && !NOT_DATA.matcher(name).matches()) {
                    String path = packed.name().isEmpty() ? entry.getName() : packed.name() + "/" + entry.getName();
                    add(new Member(path, copy(zip, entry, name)), depth);
                }
            }
        }
    }

    private void add(Member member, int depth) throws IOException {
        if (is(member.copy())) {
            unpack(member, depth + 1);
        } else if (Files.size(member.copy()) > 0) {
            members.add(member);
        }
    }

    /** {@link ZipFile} does not check an entry's sum, and a damaged digit would be read as a flow. */
    private Path copy(ZipFile zip, ZipEntry entry, String name) throws IOException {
        try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Path copy = copy(content, name);
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum for " + entry.getName());
            }
            return copy;
        }
    }

    /** A copy keeps its own name, which may name its station, but none of the folders that the archive gives it. */
    private Path copy(InputStream content, String name) throws IOException {
        if (++copied > MOST_FILES) {
            throw new InputException("the archive holds more than the limit of " + MOST_FILES + " files; use fewer");
        }
        String safe = name.substring(Math.max(0, name.length() - LONGEST_NAME))
                .replaceAll("[\\p{Cntrl}<>:\"|?*]|^\\.*$", "_");
        Path copy = within(Files.createDirectory(folder.resolve(Integer.toString(copied))), safe);
        try (OutputStream target = Files.newOutputStream(copy)) {
            if (!expansion.copy(content, target, Long.MAX_VALUE)) {
                throw new InputException("the archive expands beyond the limit (" + Expansion.LIMIT
                        + "); unpack it, and name the files of flows");
            }
        }
        return copy;
    }

    /** Without a UTF-8 locale, Java cannot name a file with an accent. */
    private static Path within(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (IllegalArgumentException unmappable) {
            return folder.resolve(name.replaceAll("[^ -~]", "_"));
        }
    }

    /** Names are in UTF-8, or in the old code page of zip files. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    /** Returns a file's first bytes, in hexadecimal. */
    public static String signature(Path file, int length) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(in.readNBytes(length));
        }
    }
}
