package org.limitset.io.internal.questions;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.limitset.engine.Model;
import org.limitset.engine.result.ChiPoint;
import org.limitset.engine.study.Study;
import org.limitset.io.internal.results.Figure;
import org.limitset.io.internal.results.Found;
import org.limitset.io.internal.results.Question;
import org.limitset.io.internal.results.Result;
import org.limitset.io.internal.results.Sheet;
import org.limitset.io.internal.results.Type;

/** The χ curves. An answer holds each point's empirical value, and then its modelled one. */
public final class Chi implements Question<Study, double[]> {
    @Override
    public String name() {
        return "chi";
    }

    @Override
    public List<Study> requests(Model model, Study study) {
        return List.of(study);
    }

    @Override
    public double[] answer(Model model, Study study) {
        return model.chi().stream()
                .flatMapToDouble(point -> DoubleStream.of(point.empirical(), point.model()))
                .toArray();
    }

    @Override
    public Result describe(Model model, List<Found<Study, double[]>> found) {
        List<ChiPoint> points = model.chi();
        List<Figure> figures = IntStream.range(0, 2 * points.size())
                .mapToObj(k -> found.get(0).figure(values -> values[k]))
                .toList();
        return Result.of(
                        "Tail dependence",
                        Sheet.of(
                                        name(),
                                        IntStream.range(0, points.size())
                                                .boxed()
                                                .toList())
                                .with(
                                        "stations",
                                        "",
                                        Type.STATION,
                                        k -> points.get(k).stations())
                                .with("u", "", Type.NUMBER, k -> points.get(k).u())
                                .withFigure("empirical", "", Type.NUMBER, k -> figures.get(2 * k))
                                .withFigure("model", "", Type.NUMBER, k -> figures.get(2 * k + 1))
                                .with(
                                        "numerical_error",
                                        "",
                                        Type.NUMBER,
                                        k -> points.get(k).numericalError()))
                .shownAs(List.of());
    }
}
