package org.limitset.engine.internal.margins;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.api.MarginFamily;
import org.limitset.api.PluginSpec;
import org.limitset.api.internal.margins.Maxima;
import org.limitset.api.internal.margins.OtherYears;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.result.Table;
import org.limitset.engine.study.Study;

/** Judges curves of annual maxima on years that they were not fitted to. */
public final class HeldOutCurves {
    private static final List<Double> PERIODS = List.of(2.0, 10.0, 100.0);

    /** A station takes part if it has so many years on each side. */
    private static final int FEWEST_YEARS = 8;

    /** A large network is judged on so many stations, evenly chosen. */
    private static final int MOST_STATIONS = 150;

    private final List<FloodRecord> records;
    private final Workers workers;

    /** Counts and quantile losses at each period, with flows as shares of their station's mean flood. */
    private static final class Score {
        final int[] passed = new int[PERIODS.size()];
        final double[] loss = new double[PERIODS.size()];
        int years;
    }

    private HeldOutCurves(List<? extends FloodRecord> all, Workers workers) {
        int step = 1 + (all.size() - 1) / MOST_STATIONS;
        this.records = IntStream.range(0, all.size())
                .filter(j -> j % step == 0)
                .<FloodRecord>mapToObj(all::get)
                .toList();
        this.workers = workers;
    }

    /**
     * Returns the table {@code hindcast}: how often the later half of the years passed the flows that the default family gives
     * from the earlier half alone, with no trend. It has no rows for a short record.
     */
    public static Table hindcast(Margins margins, Catalogue catalogue, Workers workers) {
        HeldOutCurves test = new HeldOutCurves(
                margins.records().stream()
                        .map(record -> new OtherYears(
                                record, margins.series(record.position).years()))
                        .toList(),
                workers);
        int[] years = test.records.stream()
                .flatMap(record -> record.maxima().stream())
                .mapToInt(FloodRecord.Year::year)
                .sorted()
                .toArray();
        Score score = new Score();
        int cut = years.length == 0 ? 0 : years[years.length / 2];
        test.judge(plain(catalogue, Study.AUTO), year -> year < cut, score);
        return new Table(
                "hindcast",
                List.of("first_later_year", "years", "station_years", "passed", "due"),
                IntStream.range(0, score.years == 0 ? 0 : PERIODS.size())
                        .mapToObj(k -> List.<Object>of(
                                cut, PERIODS.get(k), score.years, score.passed[k], score.years / PERIODS.get(k)))
                        .toList());
    }

    /**
     * Returns the table {@code margin-families}, which ranks the families of annual maxima by their quantile loss on alternate
     * years, as a share of the best at each period. A family that needs options, fits events or fails is left out.
     */
    public static Table ranking(Margins margins, Catalogue catalogue, Workers workers) {
        HeldOutCurves test = new HeldOutCurves(margins.records(), workers);
        Map<String, Score> scores = new LinkedHashMap<>();
        for (MarginFamily family : catalogue.all(MarginFamily.class)) {
            Score score = new Score();
            try {
                CheckedFamily plain = plain(catalogue, family.name());
                if (test.judge(plain, year -> year % 2 == 0, score)
                        && test.judge(plain, year -> year % 2 != 0, score)) {
                    scores.put(family.name(), score);
                }
            } catch (InputException unfit) {
                // It gets no score. A study that names it is told why.
            }
        }
        double[] best = IntStream.range(0, PERIODS.size())
                .mapToDouble(k -> scores.values().stream()
                        .mapToDouble(score -> score.loss[k])
                        .min()
                        .orElse(1))
                .toArray();
        ToDoubleFunction<Score> loss = score -> IntStream.range(0, best.length)
                .mapToDouble(k -> score.loss[k] / best[k])
                .average()
                .orElseThrow();
        return new Table(
                "margin-families",
                List.of("family", "loss", "station_years", "passed_2", "passed_10", "passed_100"),
                scores.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(loss)))
                        .map(each -> {
                            Score score = each.getValue();
                            return Stream.<Object>concat(
                                            Stream.of(each.getKey(), loss.applyAsDouble(score), score.years),
                                            IntStream.range(0, best.length)
                                                    .mapToObj(k -> score.passed[k] * PERIODS.get(k) / score.years))
                                    .toList();
                        })
                        .toList());
    }

    /** Fits to some years and adds the others to a score; false if nothing could be judged. */
    private boolean judge(CheckedFamily family, IntPredicate fitted, Score score) {
        List<FloodRecord> judged = records.stream()
                .filter(record -> Maxima.distinct(where(record.maxima(), fitted)) >= FEWEST_YEARS)
                .filter(record -> Maxima.distinct(where(record.maxima(), fitted.negate())) >= FEWEST_YEARS)
                .toList();
        if (judged.isEmpty()) {
            return false;
        }
        List<FloodRecord> parts = judged.stream()
                .<FloodRecord>map(record -> new OtherYears(record, where(record.years(), fitted)))
                .toList();
        List<FloodCurve> curves = family.bind(parts, workers::map).fit(Draw.RECORD);
        if (curves.stream().anyMatch(curve -> curve.basis() != FloodCurve.Basis.YEAR)) {
            return false;
        }
        for (int j = 0; j < judged.size(); j++) {
            List<FloodRecord.Year> maxima = judged.get(j).maxima();
            double mean = maxima.stream()
                    .mapToDouble(FloodRecord.Year::upper)
                    .average()
                    .orElseThrow();
            List<FloodRecord.Year> unseen = where(maxima, fitted.negate());
            score.years += unseen.size();
            for (int k = 0; k < PERIODS.size(); k++) {
                double level = curves.get(j).flow(Math.log(PERIODS.get(k)));
                for (FloodRecord.Year year : unseen) {
                    double flow = year.upper();
                    score.passed[k] += flow > level ? 1 : 0;
                    score.loss[k] += (flow - level) * ((flow > level ? 1 : 0) - 1 / PERIODS.get(k)) / mean;
                }
            }
        }
        return true;
    }

    private static CheckedFamily plain(Catalogue catalogue, String name) {
        return new CheckedFamily(catalogue.configure(MarginFamily.class, "margins", PluginSpec.of(name)));
    }

    private static List<FloodRecord.Year> where(List<FloodRecord.Year> years, IntPredicate kept) {
        return years.stream().filter(year -> kept.test(year.year())).toList();
    }
}
