package org.limitset.io.internal.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.limitset.engine.Model;
import org.limitset.engine.result.Answer;
import org.limitset.engine.result.ChiPoint;
import org.limitset.engine.result.CliqueFit;
import org.limitset.engine.result.GaugeFit;
import org.limitset.engine.result.NetworkFit;
import org.limitset.engine.result.ReturnLevel;
import org.limitset.engine.study.BootstrapPlan;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.model.SnapshotJson;
import org.limitset.io.internal.text.Json;
import org.limitset.io.internal.text.Keyword;

/** results.json. Every key is always there, but for the intervals and {@code bootstrap}, which a bootstrap adds. */
public final class ResultsJson {
    private static final int FORMAT = 1;

    private ResultsJson() {}

    static JsonNode of(Outcome outcome) {
        Model model = outcome.model();
        GaugeFit fit = model.fit();
        ObjectNode json = Json.object().put("format", FORMAT);
        json.set("warnings", Json.texts(outcome.warnings()));
        json.set("data", SnapshotJson.data(model.events()));
        json.set("margins", SnapshotJson.margins(model.margins()));
        json.putObject("threshold")
                .put("type", fit.threshold().type())
                .put("tau", model.study().tau())
                .put("exceedances", fit.exceedances())
                .put(
                        "share",
                        (double) fit.exceedances() / model.events().flows().rows());
        json.set("fit", fit(outcome));
        json.set("network", model.network().map(ResultsJson::network).orElse(null));
        json.set("jointExtremes", Json.array(model.jointExtremes(), Json::texts));
        json.set("queries", Json.array(outcome.findings(), ResultsJson::query));
        json.set("returnLevels", FloodsJson.returnLevels(outcome.floods()));
        json.set("totals", FloodsJson.totals(outcome.floods()));
        json.set("designs", FloodsJson.designs(outcome.floods()));
        json.set("scenarios", Json.array(outcome.scenarios(), summary -> FloodsJson.scenario(summary, model.events())));
        json.set("footprints", Json.array(outcome.footprints(), FloodsJson::footprint));
        json.set("chi", chi(outcome));
        BootstrapPlan plan = model.study().bootstrap();
        outcome.bootstrap()
                .ifPresent(bootstrap -> json.putObject("bootstrap")
                        .put("replicates", bootstrap.replicates())
                        .put("failed", bootstrap.failures().size())
                        .put("block", plan.block())
                        .put("refit", Keyword.of(plan.refit()))
                        .put("correction", Keyword.of(plan.correction()))
                        .put("seed", model.study().seed()));
        return json;
    }

    /** Returns one entry of {@code queries}. */
    public static JsonNode query(Finding finding) {
        Answer answer = finding.answer();
        ObjectNode json = Json.object().put("name", answer.name()).put("estimator", Keyword.of(answer.estimator()));
        json.set("uncorrected", Json.number(answer.uncorrected()));
        json.set("correction", Json.number(answer.correction()));
        json.set("perEvent", finding.perEvent().json());
        json.set("annual", finding.annual().json());
        json.set("returnPeriod", Json.number(answer.returnPeriod()));
        if (finding.annual().bootstrapped()) {
            json.set("returnPeriodInterval", finding.returnPeriod().json().without("estimate"));
        }
        json.set("effectiveAngles", Json.number(answer.effectiveAngles()));
        json.set("numericalError", Json.number(answer.numericalError()));
        ArrayNode levels = json.putArray("levels");
        for (ReturnLevel level : answer.levels()) {
            levels.add(FloodsJson.level(level).put("role", finding.role(levels.size())));
        }
        json.set("check", Double.isNaN(answer.check()) ? null : check(finding));
        return json.set("warnings", Json.texts(answer.warnings()));
    }

    private static JsonNode check(Finding finding) {
        ObjectNode json = Json.object().put("estimator", Keyword.of(Study.Estimator.FOCUSED));
        json.set("probability", Json.number(finding.answer().check()));
        return json.set("returnPeriod", Json.number(1 / finding.annualCheck()));
    }

    private static JsonNode network(NetworkFit network) {
        ObjectNode json = Json.object().put("tailShape", network.tailShape().isEmpty() ? null : network.tailShape());
        json.put("copula", network.copula().orElse(null));
        json.put("links", network.links().size()).put("degrees", network.degrees());
        return json.set(
                "edges",
                Json.array(
                        network.edges(),
                        edge -> Json.object()
                                .<ObjectNode>set("stations", Json.texts(List.of(edge.first(), edge.second())))
                                .put("angularPower", edge.kappa())));
    }

    private static JsonNode fit(Outcome outcome) {
        GaugeFit fit = outcome.model().fit();
        ObjectNode json = Json.object()
                .put("method", Keyword.of(fit.method()))
                .put("converged", true)
                .put("nll", fit.nll())
                .put("aic", fit.aic());
        json.set("a", outcome.shape().json());
        ArrayNode cliques = json.putArray("cliques");
        for (int c = 0; c < fit.cliques().size(); c++) {
            CliqueFit clique = fit.cliques().get(c);
            ObjectNode parameters = cliques.addObject()
                    .<ObjectNode>set("stations", Json.texts(clique.stations()))
                    .put("gauge", clique.gauge().type())
                    .putObject("parameters");
            outcome.parameters(c)
                    .forEach((name, figure) -> parameters.set(
                            name,
                            figure.json()
                                    .put("fixed", clique.fixed().contains(name))
                                    .put("identified", !clique.unidentified().contains(name))));
        }
        return json;
    }

    private static JsonNode chi(Outcome outcome) {
        List<ChiPoint> points = outcome.model().chi();
        return Json.array(
                IntStream.range(0, points.size()).boxed().toList(),
                k -> Json.object()
                        .<ObjectNode>set("stations", Json.texts(points.get(k).stations()))
                        .put("u", points.get(k).u())
                        .<ObjectNode>set("empirical", outcome.empiricalChi(k).json())
                        .set("model", outcome.modelChi(k).json()));
    }
}
