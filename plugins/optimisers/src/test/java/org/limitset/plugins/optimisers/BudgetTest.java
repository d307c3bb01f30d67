package org.limitset.plugins.optimisers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limitset.api.Objective;
import org.limitset.api.Optimiser;
import org.limitset.api.Options;
import org.limitset.api.Parameter;

class BudgetTest {
    /** Rosenbrock's valley takes each of them far more than 50 evaluations. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 50})
    void aSearchUsesItsEvaluationsAndNoMore(int budget) {
        for (Optimiser optimiser : List.of(new NelderMead(), new Bobyqa(), new CmaEs())) {
            AtomicInteger calls = new AtomicInteger();
            Objective valley =
                    Objective.of(List.of(new Parameter("x", -5, 5, -1.2), new Parameter("y", -5, 5, 1)), p -> {
                        calls.incrementAndGet();
                        return Math.pow(1 - p[0], 2) + 100 * Math.pow(p[1] - p[0] * p[0], 2);
                    });
            optimiser.minimise(
                    valley, new double[] {-1.2, 1}, Options.of(optimiser, Map.of("max-evaluations", budget)));
            assertEquals(budget, calls.get(), optimiser.name());
        }
    }
}
