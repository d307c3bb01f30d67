package org.limitset.io.internal.questions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.limitset.engine.Model;
import org.limitset.engine.result.Change;
import org.limitset.engine.study.Keys;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Found;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Section;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;
import org.limitset.io.internal.results.Unit;
import org.limitset.io.internal.results.Words;
import org.limitset.io.internal.text.Json;

/** The network's test of change, and the effects of any trend. Their 95% intervals come from the fit. */
public final class Trend implements Question<Study, Change> {
    /** An effect of time is told by the decade. */
    private static final String YEAR = "year";

    @Override
    public String name() {
        return "trend";
    }

    @Override
    public List<Study> requests(Model model, Study study) {
        return List.of(study);
    }

    @Override
    public Change answer(Model model, Study study) {
        return model.change();
    }

    @Override
    public boolean hasIntervals() {
        return false;
    }

    @Override
    public Result describe(Model model, List<Found<Study, Change>> found) {
        Change change = found.get(0).answer();
        Function<String, Unit> units = Unit.at(model);
        boolean shifts = model.study().find(Keys.EFFECT).equals(Optional.of(Study.Effect.SHIFT));
        Sheet<Change.Test> test = Sheet.of("trend-test", change.test().stream().toList())
                .with("per_decade", "", Type.NUMBER, Change.Test::perDecade)
                .with("lower", "", Type.NUMBER, Change.Test::lower)
                .with("upper", "", Type.NUMBER, Change.Test::upper)
                .with("p", "", Type.NUMBER, Change.Test::p)
                .with("from", "", Type.COUNT, Change.Test::from)
                .with("to", "", Type.COUNT, Change.Test::to);
        Sheet<Change.Effect> effects = Sheet.of("trend-effects", change.effects())
                .with("station", "Station", Type.STATION, Change.Effect::station)
                .with("covariate", "", Type.TEXT, Change.Effect::covariate)
                .with("estimate", "", Type.NUMBER, Change.Effect::estimate)
                .with("lower", "", Type.NUMBER, Change.Effect::lower)
                .with("upper", "", Type.NUMBER, Change.Effect::upper)
                .with(
                        "",
                        "Change of floods",
                        Type.TEXT,
                        effect -> inWords(
                                effect, shifts ? Optional.of(units.apply(effect.station())) : Optional.empty()));
        Map<String, String> facts = new LinkedHashMap<>();
        change.test().ifPresent(each -> facts.put("on record", inWords(each)));
        List<Change.Effect> shared = change.effects().stream()
                .filter(effect -> effect.station().isEmpty())
                .toList();
        shared.forEach(effect -> facts.put("fitted with " + effect.covariate(), inWords(effect, Optional.empty())));
        // A station that only repeats the network's effect is not shown.

        List<Change.Effect> byStation = change.effects().stream()
                .filter(own -> !shared.contains(
                        new Change.Effect("", own.covariate(), own.estimate(), own.lower(), own.upper())))
                .toList();
        Section section = new Section("Change", "", effects.over(byStation))
                .stating(List.of(), facts)
                .noting(
                        shifts || change.effects().isEmpty()
                                ? List.of()
                                : List.of(
                                        "Fitted effects are shrunk toward no change, so one may lie off the middle of its interval."));
        return Result.of("Change", test, effects)
                .shownAs(facts.isEmpty() && byStation.isEmpty() ? List.of() : List.of(section))
                .writtenAs("trend", json(change, test, effects));
    }

    private static String inWords(Change.Test test) {
        return "floods changed by "
                + Figure.within(test.perDecade(), test.lower(), test.upper()).text(Trend::percent) + " a decade from "
                + test.from() + " to " + test.to() + " (p "
                + (test.p() < 0.001 ? "< 0.001" : "= " + Words.fixed(test.p(), 3)) + ")";
    }

    /** Takes the unit of a shift; a factor has none. */
    private static String inWords(Change.Effect effect, Optional<Unit> unit) {
        boolean time = effect.covariate().equals(YEAR);
        Figure step = Figure.within(effect.estimate(), effect.lower(), effect.upper())
                .map(slope -> time ? 10 * slope : slope);
        return unit.map(known -> (step.text(Words::number) + " " + known.text()).strip())
                        .orElseGet(() -> step.map(Math::expm1).text(Trend::percent))
                + (time ? " a decade" : " per unit of " + effect.covariate());
    }

    private static String percent(double fraction) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * fraction);
    }

    private static JsonNode json(Change change, Sheet<Change.Test> test, Sheet<Change.Effect> effects) {
        ObjectNode json =
                Json.object().set("test", change.test().map(test::json).orElse(null));
        json.set("effects", effects.json());
        json.set("when", Json.of(change.when()));
        json.set("averaged", Json.texts(change.averaged()));
        json.putObject("uplift")
                .put("all", change.uplift().all())
                .set("stations", Json.of(change.uplift().stations()));
        return json;
    }
}
