package org.limitset.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limitset.io.internal.text.Json;

/** What every report is made of: a template, and the style, scripts and figures that are put inside it. */
public final class Page {
    private static final List<String> SCRIPTS = List.of(
            "figures",
            "tables",
            "stations",
            "chart",
            "cloud",
            "residual-plots",
            "pair-plots",
            "chi-plot",
            "sweep-plots",
            "network-layout",
            "network-plot",
            "station-plots",
            "curve-plots",
            "flood-plots",
            "check-plots",
            "map-layers",
            "map-plot",
            "histograms",
            "choosers",
            "page");

    private Page() {}

    public static String style() {
        return resource("screen.css") + resource("print.css");
    }

    /** Returns ECharts, with its notice and its licences, and then the report's own scripts. */
    public static String script() {
        return Stream.of("NOTICE", "LICENSE", "LICENSE-d3")
                        .map(name -> resource("echarts/" + name))
                        .collect(Collectors.joining("\n", "/*\n", "*/"))
                + resource("echarts/echarts.common.min.js")
                + SCRIPTS.stream().map(name -> resource(name + ".js")).collect(Collectors.joining("\n", "\n", ""));
    }

    /** Returns a text with the cubes of its units raised. */
    public static String typeset(String text) {
        return text.replace("m3/s", "m³/s").replace("ft3/s", "ft³/s");
    }

    /** Returns JSON that no text within it can make the end of a script element. */
    static String embedded(JsonNode json) {
        return Json.compact(json).replace("<", "\\u003c");
    }

    static void write(String template, Object report, Writer writer) {
        TemplateEngine.createPrecompiled(null, ContentType.Html, null, Page.class.getPackageName() + ".templates")
                .render(template, report, new WriterOutput(writer));
    }

    private static String resource(String name) {
        try (InputStream bytes = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
