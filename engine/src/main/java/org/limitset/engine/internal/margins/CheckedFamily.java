package org.limitset.engine.internal.margins;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limitset.api.Draw;
import org.limitset.api.FloodCurve;
import org.limitset.api.FloodRecord;
import org.limitset.api.InputException;
import org.limitset.api.MarginFamily;
import org.limitset.api.Options;
import org.limitset.api.Parameter;
import org.limitset.api.ParametricMargin;
import org.limitset.api.State;
import org.limitset.engine.internal.plugins.Configured;

/** A margin family with its options, whose faults become errors that name it, and never numbers. */
final class CheckedFamily {
    /** A record's curve is tried from its median flood up to that of about 3,000 years. */
    private static final double[] HAZARDS = {0.7, 1, 1.5, 2.3, 3, 4, 5, 6, 7, 8};

    private final MarginFamily family;
    private final Options options;

    CheckedFamily(Configured<MarginFamily> configured) {
        this.family = configured.plugin();
        this.options = configured.options();
    }

    MarginFamily.Fitter bind(List<FloodRecord> records, MarginFamily.Tasks tasks) {
        MarginFamily.Fitter fitter = call(() -> {
            if (family instanceof ParametricMargin parametric) {
                checkFormula(parametric);
            }
            return family.bind(records, options, tasks);
        });
        return draw -> call(() -> {
            List<FloodCurve> curves = fitter.fit(draw);
            if (curves.size() != records.size()) {
                throw fault("it gives " + curves.size() + " curves for " + records.size() + " stations");
            }
            return IntStream.range(0, curves.size())
                    .<FloodCurve>mapToObj(j -> {
                        Curve curve = new Curve(curves.get(j), records.get(j).station());
                        return draw == Draw.RECORD ? curve.tried() : curve;
                    })
                    .toList();
        });
    }

    FloodCurve restore(FloodRecord record, State state) {
        return call(() -> new Curve(family.restore(record, state, options), record.station()));
    }

    /** The default fit would take NaN for a flow that cannot happen, so the formula is tried around its start first. */
    private void checkFormula(ParametricMargin parametric) {
        List<Parameter> declared = parametric.parameters();
        for (int trial = -1; trial < 2 * declared.size(); trial++) {
            double[] values = declared.stream().mapToDouble(Parameter::start).toArray();
            if (trial >= 0) {
                Parameter moved = declared.get(trial / 2);
                values[trial / 2] = (moved.start() + (trial % 2 == 0 ? moved.lower() : moved.upper())) / 2;
            }
            double last = 0;
            for (double flow = 0; flow < 1000; flow = 0.02 + 1.15 * flow) {
                double chance = parametric.distribution(flow, values);
                if (!(chance >= last - 1e-9 && chance <= 1)) {
                    throw fault(
                            "its distribution function must rise from 0 to 1, but goes from " + last + " to " + chance
                                    + " at " + (float) flow + " times the median flood, with the parameters "
                                    + Arrays.toString(values));
                }
                if (chance > last + 1e-6 && flow > 0 && Double.isNaN(parametric.logDensity(flow, values))) {
                    throw fault("its logDensity is NaN at " + (float) flow
                            + " times the median flood, with the parameters " + Arrays.toString(values));
                }
                last = chance;
            }
        }
    }

    private <T> T call(Supplier<T> task) {
        try {
            return task.get();
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new InputException("margin '" + family.name() + "' failed: " + e, e);
        }
    }

    private InputException fault(String what) {
        return new InputException("margin '" + family.name() + "' is at fault: " + what);
    }

    private final class Curve implements FloodCurve {
        private final FloodCurve curve;
        private final String station;
        private final Basis basis;

        Curve(FloodCurve curve, String station) {
            this.curve = curve;
            this.station = station;
            this.basis = curve.basis();
        }

        /** A curve may be flat, as over dry years or at an end point, so it need invert only where it is steep. */
        Curve tried() {
            double[] flows = Arrays.stream(HAZARDS).map(this::flow).toArray();
            for (int k = 1; k < flows.length; k++) {
                if (flows[k] < flows[k - 1] || Double.isInfinite(flows[k])) {
                    throw fault("at station '" + station
                            + "' its flows must be finite and rise with their rarity, but go from " + flows[k - 1]
                            + " to " + flows[k]);
                }
                double between = hazard((flows[k - 1] + flows[k]) / 2);
                if (flows[k] - flows[k - 1] > 1e-6 * flows[k]
                        && (between < HAZARDS[k - 1] - 0.01 || between > HAZARDS[k] + 0.01)) {
                    throw fault("at station '" + station + "' its hazard must undo its flow, but is " + between
                            + " between the flows of " + HAZARDS[k - 1] + " and " + HAZARDS[k]);
                }
            }
            return this;
        }

        @Override
        public Basis basis() {
            return basis;
        }

        @Override
        public double hazard(double flow) {
            return number(call(() -> curve.hazard(flow)), "hazard of the flow", flow);
        }

        @Override
        public double flow(double hazard) {
            return number(call(() -> curve.flow(hazard)), "flow of the hazard", hazard);
        }

        @Override
        public Map<String, Double> parameters() {
            return call(curve::parameters);
        }

        @Override
        public State state() {
            return call(curve::state);
        }

        @Override
        public OptionalDouble logLikelihood() {
            return call(curve::logLikelihood);
        }

        private double number(double value, String what, double argument) {
            if (Double.isNaN(value) && Double.isFinite(argument) && argument > 0) {
                throw fault("at station '" + station + "' it gives NaN as the " + what + " " + argument);
            }
            return value;
        }
    }
}
