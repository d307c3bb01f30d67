package org.limitset.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.GaugeFamily;
import org.limitset.cli.Cli;
import org.limitset.engine.Limitset;

/** Which classes and resources a plugin sees. */
class PluginLoadingTest {
    private static final String LIBRARY = "com.google.common.base.Strings";
    private static final String LOOK = "Thread.currentThread().getContextClassLoader().loadClass(\"Family\");";

    @TempDir
    Path folder;

    @Test
    void aPluginsOwnLibraryWinsAndOursServesOtherwise() throws IOException {
        String methods = "Class.forName(\"" + LIBRARY + "\").getDeclaredMethods()[0].getName()";
        library("plugins/own/guava.jar", "old");
        plugin("plugins/own/own.jar", "own", methods, "");
        plugin(
                "plugins/leaning.jar",
                "leaning",
                "Class.forName(\"" + LIBRARY
                        + "\").getMethod(\"repeat\", String.class, int.class).invoke(null, \"ab\", 2)",
                "");
        assertEquals("old", description("own"));
        assertEquals("abab", description("leaning"));
    }

    @Test
    void aCopyOfTheApiInThePluginIsIgnored() throws IOException {
        jar(
                "plugins/fat/a.jar",
                Map.of("java/Plugin.java", "package org.limitset.api; public interface Plugin {}", "resources/x", ""));
        plugin("plugins/fat/fat.jar", "fat", "\"loaded\"", "");
        assertEquals("loaded", description("fat"));
    }

    @Test
    void theContextLoaderIsThePluginsDuringEveryCallAndOnlyThen() throws IOException {
        plugin("plugins/looking.jar", "looking", "\"\"", LOOK);
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                data: {stations: ["3", "7"]}
                graph: {edges: [["3", "7"]]}
                gauge: looking
                queries: [{exceed: {"3": 860, "7": 900}}]
                """);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Path flows = Path.of(System.getProperty("limitset.root"), "examples/preston/synthetic-flows.csv");
        Cli.succeed(
                "run", study, "--data", flows, "--plugins", folder.resolve("plugins"), "--out", folder.resolve("out"));
        assertSame(before, Thread.currentThread().getContextClassLoader());
    }

    @Test
    void twoVersionsOfAPluginInOneSubFolderAreRefused() throws IOException {
        plugin("plugins/mine/mine-1.0.jar", "mine", "\"first\"", "");
        plugin("plugins/mine/mine-1.1.jar", "mine", "\"second\"", "");
        Cli.run("plugins", "--plugins", folder.resolve("plugins"))
                .assertRefused("mine-1.0.jar", "mine-1.1.jar", "different versions");
    }

    @Test
    void twoVersionsOfALibraryGetAWarningAndIdenticalCopiesNone() throws IOException {
        plugin("plugins/mine/mine.jar", "mine", "\"\"", "");
        Files.copy(folder.resolve("plugins/mine/mine.jar"), folder.resolve("plugins/mine/original-mine.jar"));
        library("plugins/mine/guava-16.jar", "older");
        library("plugins/mine/guava-17.jar", "newer");
        List<String> warnings = Limitset.load(folder.resolve("plugins")).warnings();
        assertEquals(1, warnings.size());
        assertTrue(
                warnings.get(0).matches(".*guava-16.jar and .*guava-17.jar hold different versions.*"),
                warnings.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wow!", "a!b", "100% #1 +?", "a%21"})
    void anyFolderNameWillDo(String name) throws IOException {
        plugin(name + "/mine.jar", "mine", "\"\"", "");
        assertTrue(Cli.succeed("plugins", "--json", "--plugins", folder.resolve(name))
                .json()
                .findValuesAsText("jar")
                .contains(folder.resolve(name + "/mine.jar").toString()));
    }

    @Test
    void foldersBeforeAndAfterTheCommandAddUp() throws IOException {
        plugin("a/a.jar", "first", "\"\"", "");
        plugin("b/b.jar", "second", "\"\"", "");
        List<String> names = Cli.succeed(
                        "--plugins", folder.resolve("a"), "plugins", "--json", "--plugins", folder.resolve("b"))
                .json()
                .findValuesAsText("name");
        assertTrue(names.containsAll(List.of("first", "second")), names.toString());
    }

    private String description(String name) {
        Limitset limitset = Limitset.load(folder.resolve("plugins"));
        assertEquals(List.of(), limitset.warnings());
        return limitset.plugins().stream()
                .filter(plugin -> plugin.name().equals(name))
                .findFirst()
                .orElseThrow()
                .description();
    }

    private void library(String jar, String method) throws IOException {
        jar(
                jar,
                Map.of(
                        "java/Strings.java",
                        "package com.google.common.base; public class Strings { void " + method + "() {} }",
                        "resources/x",
                        ""));
    }

    private void plugin(String jar, String name, String description, String onEveryCall) throws IOException {
        String source = """
                import org.limitset.api.*;
                public class Family implements GaugeFamily {
                    public Family() { call(); }
                    public String name() { call(); return "%s"; }
                    public String description() {
                        try { return "" + %s; } catch (Exception e) { throw new IllegalStateException(e); }
                    }
                    public GaugeForm form(GaugeContext context) {
                        call();
                        return GaugeForm.of(2, java.util.List.of(new Parameter("p", 0, 1, 0.5)), (x, p) -> {
                            call();
                            return Math.max(x[0], x[1]) + p[0] * Math.min(x[0], x[1]);
                        });
                    }
                    static void call() {
                        try { %s } catch (Exception e) { throw new IllegalStateException(e); }
                    }
                }
                """.formatted(name, description, onEveryCall);
        jar(
                jar,
                Map.of(
                        "java/Family.java",
                        source,
                        "resources/META-INF/services/" + GaugeFamily.class.getName(),
                        "Family"));
    }

    private void jar(String jar, Map<String, String> files) throws IOException {
        Path main = Files.createTempDirectory(folder, "main");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(main.resolve(file.getKey()).getParent());
            Files.writeString(main.resolve(file.getKey()), file.getValue());
        }
        PluginJars.pack(main, folder, folder.resolve(jar));
    }
}
