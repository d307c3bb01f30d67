package org.limitset.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.cli.Cli;
import org.w3c.dom.Document;

class BrowserTest {
    /** Scrolls to each figure as a reader would, and gives its name once it holds a drawing with data in it and no label twice on an axis. */
    private static final String READ_THROUGH = """
            (async () => {
              const drawn = [];
              for (const figure of document.querySelectorAll('figure')) {
                figure.closest('details')?.setAttribute('open', '');
                figure.scrollIntoView();
                while (!figure.querySelector('svg path')) await new Promise(requestAnimationFrame);
                const points = chartOf(figure).getOption().series.flatMap(series => series.data).map(point => point.value ?? point);
                const repeats = ['xAxis', 'yAxis'].some(axis => {
                  const labels = chartOf(figure).getModel().getComponent(axis).axis.getViewLabels().map(label => label.formattedLabel).filter(Boolean);
                  return new Set(labels).size < labels.length;
                });
                if (!repeats && points.some(point => point.every(Number.isFinite)) && !/NaN|undefined/.test(figure.innerHTML)) drawn.push(figure.dataset.plot);
              }
              return drawn.join(' ');
            })()""";

    private static Browser browser;
    private static Path folder;
    private static Path report;

    @BeforeAll
    static void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        browser = new Browser(Files.createDirectory(folder.resolve("profile")), folder);
        report = Studies.report(Studies.daily(folder.resolve("daily"), "study.yaml", """
                bootstrap: {replicates: 20}
                designs: [{name: '%1$s', stations: ['%1$s', c], years: 50}]
                scenarios: [{name: '%1$s', given: {'%1$s': 50y}}]
                totals: [['%1$s', b]]
                """.formatted(Studies.MARKUP)));
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingIsLoggedFetchedOrTakenForMarkup() throws Exception {
        assertEquals(
                0, browser.evaluate("document.querySelectorAll('b').length").asInt(-1));
        assertEquals(List.of(), browser.complaints());
        List<String> requests = browser.requests().stream()
                .filter(url -> !url.startsWith("data:"))
                .toList();
        assertEquals(List.of(browser.evaluate("location.href").asText()), requests);
    }

    private static String textOf(String selector) throws Exception {
        return browser.evaluate("document.querySelector('" + selector + "').textContent")
                .asText();
    }

    private static void choose(String chooser, String label) throws Exception {
        browser.evaluate("""
                { const select = document.querySelector('[data-chooser=%s]');
                  select.selectedIndex = [...select.options].findIndex(option => option.text === '%s');
                  select.dispatchEvent(new Event('change')); }""".formatted(chooser, label));
    }

    @Test
    void everyPlotIsDrawnAndCanBeSaved() throws Exception {
        browser.open(report);
        assertFalse(
                browser.evaluate("!!document.querySelector('#bootstrap svg')").asBoolean(true),
                "drawn before it is near");
        String drawn = browser.evaluate(READ_THROUGH).asText();
        assertEquals(
                "design design-limit-set return-level footprint floods-by-year map network edge-fit stations-in-flood pair-chi pp pp-difference qq "
                        + "limit-set simulated matched hydrograph chi margin autocorrelation seasons "
                        + "parameter-draws answer-draws",
                drawn);
        for (String plot : drawn.split(" ")) {
            // Chromium drops downloads beyond ten in a second.
            Thread.sleep(120);
            browser.evaluate("document.querySelector('[data-plot=" + plot + "] button').click()");
            Path file = folder.resolve(plot + ".svg");
            Browser.await(() -> Files.exists(file) && Files.size(file) > 0);
            Document svg = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile());
            assertEquals("http://www.w3.org/2000/svg", svg.getDocumentElement().getNamespaceURI());
            assertTrue(svg.getElementsByTagName("path").getLength() > 5, plot);
            if (List.of("design", "return-level", "map", "network", "limit-set", "hydrograph", "margin")
                    .contains(plot)) {
                assertTrue(svg.getDocumentElement().getTextContent().contains(Studies.MARKUP), plot);
            }
        }
    }

    @Test
    void namesStayTextInThePageAndItsTooltips() throws Exception {
        browser.open(report);
        browser.evaluate(READ_THROUGH);
        assertEquals(Studies.MARKUP, textOf(".answer h3"));
        assertEquals(Studies.MARKUP, textOf("[data-chooser=query] option"));
        assertEquals("About " + Studies.MARKUP, textOf("blockquote"));
        for (String plot : List.of("network", "hydrograph")) {
            String tooltip = "[data-plot=" + plot + "] .chart > div:nth-child(2)";
            browser.evaluate(
                    "chartOf(document.querySelector('[data-plot=%s]')).dispatchAction({type: 'showTip', seriesIndex: %d, dataIndex: 0})"
                            .formatted(plot, plot.equals("network") ? 11 : 0));
            Browser.await(() -> textOf(tooltip).startsWith(Studies.MARKUP));
        }
    }

    @Test
    void choosingAPairDrawsItsLimitSet() throws Exception {
        Path report = Studies.report(Studies.daily(folder.resolve("radial"), "study.yaml", "fit: joint"));
        browser.open(report);
        assertTrue(browser.evaluate(READ_THROUGH).asText().contains("network pp pp-difference qq limit-set"));
        choose("first", "d");
        choose("second", "b");
        assertTrue(textOf("[data-plot=limit-set] svg").matches("(?s)(?=.*Station d)(?=.*Station b).*"));
        assertTrue(textOf("[data-plot=simulated] svg").contains("Station d"));
        // Along a Gaussian chain correlations multiply, and the limit set meets each axis at 1 − ρ².
        JsonNode curve = browser.evaluate(
                "chartOf(document.querySelector('[data-plot=limit-set]')).getOption().series.at(-1).data[0]");
        double rho = Files.readAllLines(report.resolveSibling("parameters.csv")).stream()
                .filter(row -> row.startsWith("b c,") || row.startsWith("c d,"))
                .mapToDouble(row -> Double.parseDouble(row.split(",")[3]))
                .reduce(1, (a, b) -> a * b);
        assertEquals(1 - rho * rho, curve.get(0).asDouble(), 0.004);
    }

    @Test
    void everyViewOfTheMapPlacesTheStationsThatHaveALocation() throws Exception {
        browser.open(report);
        for (String layer : List.of(
                "a scenario",
                "the largest observed events",
                "the largest simulated events",
                "modelled dependence",
                "observed dependence",
                "the graph")) {
            choose("layer", layer);
            JsonNode stations = browser.evaluate("""
                    chartOf(document.querySelector('[data-plot=map]')).getOption().series
                      .flatMap(series => series.data).filter(point => point.station).map(point => point.station + ' ' + point.value).sort().join('; ')""");
            assertEquals(Studies.MARKUP + " 179.5,-17; b 180.25,-17.5; c 180.5,-16.5", stations.asText(), layer);
        }
        assertTrue(textOf("#warnings").contains("has no location for station 'd'"));
    }

    @Test
    void oneStationWithGapsGetsItsOwnPlots() throws Exception {
        Path flows = report.getParent().resolveSibling("flows.csv");
        Path study = Files.writeString(
                Files.createDirectory(folder.resolve("one")).resolve("study.yaml"), """
                # Run this with: limitset run study.yaml
                data: {files: ['%s'], stations: [b], exclude: [{station: b, from: 1984-03-01, to: 1985-09-01}]}
                bootstrap: {replicates: 5}
                """.formatted(flows));
        browser.open(Studies.report(study));
        assertEquals(
                "return-level floods-by-year margin autocorrelation seasons",
                browser.evaluate(READ_THROUGH).asText());
        assertFalse(textOf("header").contains("Run this with"));
    }

    @Test
    void peaksAloneAreDrawnWithTheirOldFloodsAtPositionsThatAllowForTheYearsBetween() throws Exception {
        Path peaks = Files.createDirectory(folder.resolve("peaks"));
        Files.writeString(
                peaks.resolve("peaks.csv"),
                IntStream.rangeClosed(1, 20)
                        .mapToObj(k -> "a," + (1990 + 7 * k % 20) + "," + (100 + k * k) + "\n")
                        .collect(Collectors.joining("", "station,year,peak\n", "")));
        Path report = Studies.report(Files.writeString(peaks.resolve("study.yaml"), """
                data:
                  peaks: [peaks.csv]
                  unit: m3/s
                  history: [{station: a, from: 1900, to: 1979, above: 480, floods: {1910: 700, 1950: [520, 600]}}]
                """));
        browser.open(report);
        assertEquals(
                "return-level floods-by-year hindcast margin autocorrelation",
                browser.evaluate(READ_THROUGH).asText());
        assertTrue(textOf("[data-plot=return-level] svg")
                .matches("(?s)(?=.*Peak flow, m³/s)(?=.*annual peaks)(?=.*old floods).*"));

        Cli.succeed("compare", peaks.resolve("study.yaml"), "--out", peaks);
        browser.open(peaks.resolve("compare.html"));
        assertTrue(textOf("#margins table").contains("gev"));

        // Three floods passed 480 in 100 years. Below them, 19 gauged years share the other 97%.
        List<String[]> rows = Files.readAllLines(report.resolveSibling("annual-maxima.csv")).stream()
                .skip(1)
                .map(row -> row.split(","))
                .toList();
        assertEquals(22, rows.size());
        assertEquals(List.of("1950", "560", "history"), List.of(rows.get(1)[1], rows.get(1)[2], rows.get(1)[5]));
        assertEquals(100.12 / 2.56, Double.parseDouble(rows.get(2)[3]), 1e-9);
        double among = 19 / 0.97;
        assertEquals((among + 0.12) / (0.03 * among + 0.56), Double.parseDouble(rows.get(3)[3]), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 70})
    void undatedEventsWithoutQueriesGetThePlotsThatApply(int stations) throws Exception {
        browser.open(Studies.report(Studies.undated(folder.resolve("undated" + stations), stations)));
        assertEquals(
                "network edge-fit stations-in-flood pair-chi pp pp-difference qq limit-set simulated chi autocorrelation",
                browser.evaluate(READ_THROUGH).asText());
        assertEquals(stations > 2, textOf("[data-plot=limit-set] .remark").contains("thinned"));
    }

    @Test
    void aComparisonOverlaysItsModels() throws Exception {
        Path studies = folder.resolve("compared");
        Cli.succeed(
                "compare",
                Studies.daily(studies, "one.yaml", ""),
                Studies.daily(studies, "two.yaml", "gauges: [{clique: [c, d], type: logistic}]"),
                "--families=gaussian,logistic",
                "--out",
                studies);
        browser.open(studies.resolve("compare.html"));
        assertEquals(
                "limit-set pp-difference chi sweep-estimate sweep-answer",
                browser.evaluate(READ_THROUGH).asText());
        for (String plot : List.of("limit-set", "chi")) {
            assertTrue(textOf("[data-plot=" + plot + "] svg").contains("one.yamltwo.yaml"), plot);
        }
        assertTrue(textOf("[data-plot=limit-set] svg").contains("Station d"), "it opens where the gauges differ");
    }
}
