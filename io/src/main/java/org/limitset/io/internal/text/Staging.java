package org.limitset.io.internal.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A hidden folder in which new files wait, and old ones are kept until all the new are in place. Its process holds a
 * lock in it, by which the next one tells what a killed run left behind from the folder of a live one.
 */
final class Staging {
    private static final String PREFIX = ".limitset-";
    private static final String LOCK = "lock";
    private static final String NEW = "new";
    private static final String OLD = "old";
    /** Where there is no lock to ask, no run is taken to last longer. */
    private static final Duration LONGEST_RUN = Duration.ofDays(1);
    /** Closing any channel to a file gives up this process's lock on it, so its own are never tried. */
    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path root;
    private final FileChannel lock;

    Staging(Path folder) throws IOException {
        this.folder = folder;
        clearAbandoned(folder);
        root = Files.createTempDirectory(folder, PREFIX);
        OWN.add(root.getFileName());
        Files.createDirectory(root.resolve(NEW));
        lock = FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            lock.lock();
            // An empty lock file has not been locked.
            lock.write(ByteBuffer.allocate(1));
        } catch (IOException noLocksHere) {
            lock.close();
        }
    }

    Path file(String name) {
        return root.resolve(NEW).resolve(name);
    }

    /** Replaces or removes all of these files, or leaves all as they were. */
    void replace(Collection<String> names) throws IOException {
        if (!Files.exists(root.resolve(NEW))) {
            throw new IOException("interrupted before the outputs were in place");
        }
        Path old = Files.createDirectory(root.resolve(OLD));
        List<Path> placed = new ArrayList<>();
        try {
            for (String name : names) {
                Path target = folder.resolve(name);
                if (Files.isDirectory(target)) {
                    throw new IOException(target + " is a folder");
                }
                // A lone file is replaced in one step, so that a reader never finds it missing.
                if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                        && !(names.size() == 1 && Files.exists(file(name)))) {
                    move(target, old.resolve(name));
                }
            }
            for (String name : names) {
                if (Files.exists(file(name))) {
                    placed.add(move(file(name), folder.resolve(name)));
                }
            }
            move(old, root.resolve("replaced"));
        } catch (IOException e) {
            placed.forEach(file -> file.toFile().delete());
            putBack(root);
            throw new IOException(
                    "an output cannot be replaced (" + e.getMessage()
                            + "), so the earlier ones are kept; close any program that has it open",
                    e);
        }
    }

    void discard() {
        try {
            lock.close();
            remove(root);
        } catch (IOException leftForTheNextRun) {
            // It finds this folder without a lock, and tries again.
        }
        OWN.remove(root.getFileName());
    }

    private static void clearAbandoned(Path folder) {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, PREFIX + "[0-9]*")) {
            for (Path other : found) {
                if (!OWN.contains(other.getFileName())
                        && Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                        && isAbandoned(other)) {
                    remove(other);
                }
            }
        } catch (IOException | OverlappingFileLockException notOursToClear) {
            // Another user's, or another run is clearing it. It is in nobody's way.
        }
    }

    private static boolean isAbandoned(Path root) throws IOException {
        if (root.resolve(LOCK).toFile().length() == 0) {
            return Files.getLastModifiedTime(root)
                    .toInstant()
                    .isBefore(Instant.now().minus(LONGEST_RUN));
        }
        try (FileChannel channel = FileChannel.open(root.resolve(LOCK), StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        }
    }

    private static void remove(Path root) throws IOException {
        putBack(root);
        for (Path path : contents(root, Integer.MAX_VALUE)) {
            Files.deleteIfExists(path);
        }
        Files.deleteIfExists(root);
    }

    /** Undoes a replacement that was not finished. */
    private static void putBack(Path root) throws IOException {
        for (Path file : contents(root.resolve(OLD), 1)) {
            move(file, root.resolveSibling(file.getFileName()));
        }
    }

    private static List<Path> contents(Path folder, int depth) throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder, depth)) {
            return paths.skip(1).sorted(Comparator.reverseOrder()).toList();
        }
    }

    private static Path move(Path from, Path to) throws IOException {
        return Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }
}
