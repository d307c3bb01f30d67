package org.limitset.cli.output;

import java.util.List;
import org.limitset.cli.report.FloodRows;
import org.limitset.cli.report.TextTable;
import org.limitset.engine.Model;
import org.limitset.engine.result.Events;
import org.limitset.engine.result.Footprint;
import org.limitset.engine.result.ScenarioSummary;
import org.limitset.engine.study.Design;
import org.limitset.io.internal.results.Floods;
import org.limitset.io.internal.results.Words;

/** How return levels, totals, design floods, scenarios and footprints are printed. */
public final class FloodText {

    private static final String NL = System.lineSeparator();

    private FloodText() {}

    public static String allLevels(Floods floods) {
        return heading("Return levels", floods)
                + FloodRows.levels(floods, List.of()).plain();
    }

    /** On a large network, shows the stations that the study asks about first. */
    static String levels(Floods floods, List<String> asked) {
        return heading("Return levels", floods) + cut(FloodRows.levels(floods, asked), "in return-levels.csv");
    }

    public static String totals(Floods floods, Model model) {
        return heading("Totals", floods)
                + FloodRows.totals(floods).plain()
                + Words.aboutTotals(model).map(note -> "  " + note + NL).orElse("");
    }

    public static String design(Floods floods, int index) {
        Design design = floods.designs().get(index).design();
        return heading("Design flood '" + design.name() + "': " + FloodRows.request(design), floods)
                + FloodRows.mostLikely(floods, index).plain();
    }

    /** Returns a pair's curve, or nothing for more stations. */
    public static String curve(Floods floods, int index) {
        return floods.designs().get(index).curve().isEmpty()
                ? ""
                : NL + "All these pairs of flows are as rare:" + NL
                        + FloodRows.curve(floods, index).plain();
    }

    /**
     * Returns what the stations do in a scenario.
     *
     * @param rest where the stations that are not shown can be found
     */
    public static String scenario(ScenarioSummary summary, Events events, String rest) {
        return "given " + FloodRows.condition(summary, events) + NL
                + cut(FloodRows.scenario(summary, Words.units(events.flows())), rest);
    }

    static String footprint(Footprint footprint) {
        return "Footprint: stations above their " + Words.exact(footprint.years()) + "-year flows in one event" + NL
                + FloodRows.footprint(footprint).plain() + "  " + FloodRows.anywhere(footprint) + NL;
    }

    static String cut(TextTable table, String rest) {
        return table.isLong()
                ? table.start().plain() + "  and "
                        + (table.rows().size() - table.start().rows().size()) + " more, " + rest + NL
                : table.plain();
    }

    private static String heading(String title, Floods floods) {
        return title + (floods.bootstrap().isPresent() ? " [95% intervals]" : "") + NL;
    }
}
