package org.limitset.io.internal.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.InputException;

/** Finds the files that paths, folders and globs stand for. */
public final class DataFiles {
    /** What a folder of downloads holds besides flows: hidden and lock files, studies, notes and pictures. */
    private static final Pattern NOT_DATA = Pattern.compile(
            "(?i)(\\.|~\\$).*|(readme|licen[cs]e)(\\..*)?|thumbs\\.db|desktop\\.ini|.*\\.(ya?ml|md|pdf|html?|png|jpe?g|docx?)");

    private DataFiles() {}

    /**
     * Returns the files, once each. A folder stands for the files directly in it, and {@code *}, {@code ?}, {@code [ab]}
     * and {@code {a,b}} match within one name. The files of each are sorted by name.
     *
     * @param base the folder that relative paths start from
     * @throws InputException if one of the paths stands for no file
     */
    public static List<Path> expand(List<String> paths, Path base) {
        Map<Path, Path> files = new LinkedHashMap<>();
        for (String path : paths) {
            expand(path, base).forEach(file -> files.putIfAbsent(identity(file), file));
        }
        return List.copyOf(files.values());
    }

    /** Returns the files but for an edge list, which a folder or a glob easily takes in. */
    public static List<Path> without(Optional<Path> edgeList, List<Path> files) {
        return without(edgeList.stream(), files);
    }

    /** Returns the files but for any others of a study. */
    static List<Path> without(Stream<Path> others, List<Path> files) {
        Set<Path> left = others.map(DataFiles::identity).collect(Collectors.toSet());
        return files.stream().filter(file -> !left.contains(identity(file))).toList();
    }

    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** Returns a path relative to a folder, taking Windows' backslashes as separators and ~ as the home folder. */
    public static Path resolve(String path, Path base) {
        try {
            Path exact = base.resolve(path);
            Path found = Files.exists(exact) ? exact : base.resolve(portable(path));
            // Through a symbolic link, a/../b is not b.
            Path tidy = found.normalize();
            return Files.exists(found) && !(Files.exists(tidy) && Files.isSameFile(found, tidy)) ? found : tidy;
        } catch (InvalidPathException | IOException e) {
            throw new InputException("'" + path + "' cannot be used as a path (" + e.getMessage() + "); correct it", e);
        }
    }

    private static String portable(String path) {
        return (path.startsWith("~/") ? System.getProperty("user.home") + path.substring(1) : path).replace('\\', '/');
    }

    private static List<Path> expand(String path, Path base) {
        int wildcard = IntStream.range(0, path.length())
                .filter(i -> "*?[{".indexOf(path.charAt(i)) >= 0)
                .findFirst()
                .orElse(-1);
        boolean literal = wildcard < 0
                || new File(base.toAbsolutePath().toFile(), path).exists()
                || (new File(path).isAbsolute() && new File(path).exists());
        if (literal) {
            Path file = resolve(path, base);
            if (!Files.exists(file)) {
                throw new InputException(file + ": no such file; check the path");
            }
            return Files.isDirectory(file)
                    ? matches(file, "*", "the folder " + file + " holds no data file")
                    : List.of(file);
        }
        int glob = path.replace('\\', '/').lastIndexOf('/', wildcard) + 1;
        Path folder = resolve(path.substring(0, glob), base);
        return matches(
                folder,
                path.substring(glob).replace('\\', '/'),
                "no file matches '" + path + "' in " + base.toAbsolutePath().normalize());
    }

    private static List<Path> matches(Path folder, String glob, String ifNone) {
        List<Path> found = List.of(folder);
        for (String name : glob.split("/+", -1)) {
            found = found.stream()
                    .filter(Files::isDirectory)
                    .flatMap(parent -> children(parent, name.isEmpty() ? "*" : name).stream())
                    .toList();
        }
        List<Path> files = found.stream().filter(Files::isRegularFile).toList();
        if (files.isEmpty()) {
            throw new InputException(ifNone + "; check the path");
        }
        return files;
    }

    private static List<Path> children(Path folder, String glob) {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
            entries.forEach(children::add);
        } catch (IllegalArgumentException e) {
            throw new InputException("'" + glob + "' is neither a file nor a valid glob; check its brackets", e);
        } catch (IOException e) {
            throw new InputException(folder + ": the folder cannot be read; check its permissions", e);
        }
        return children.stream()
                .filter(child ->
                        !NOT_DATA.matcher(child.getFileName().toString()).matches())
                .sorted(Comparator.comparing(Path::toString))
                .toList();
    }
}
