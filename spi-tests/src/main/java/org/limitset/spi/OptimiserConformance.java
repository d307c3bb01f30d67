package org.limitset.spi;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.limitset.api.Objective;
import org.limitset.api.Optimiser;

/** The properties of an {@link Optimiser}, on smooth, kinked, flat and constrained functions of one to four parameters. */
public abstract class OptimiserConformance extends PluginConformance<Optimiser> {

    /** Tests an optimiser with its default options. */
    protected OptimiserConformance(Optimiser optimiser) {
        this(optimiser, Map.of());
    }

    /** Tests an optimiser with the given options. */
    protected OptimiserConformance(Optimiser optimiser, Map<String, ?> options) {
        super(Optimiser.class, optimiser, options);
    }

    @Property(seed = SEED, tries = 40)
    final void findsASmoothMinimum(@ForAll("smooth") Bowl bowl) {
        double[] found = minimise(bowl);
        requireClose(bowl.value(bowl.bottom()), bowl.value(found), 1e-4, "the value at the result", place(found, bowl));
    }

    @Property(seed = SEED, tries = 60)
    final void staysWithinBounds(@ForAll("bowls") Bowl bowl) {
        Objective watched = Objective.of(bowl.parameters(), point -> {
            if (!bowl.holds(point)) {
                require(false, "the objective is called outside its bounds", place(point, bowl));
            }
            return bowl.value(point);
        });
        double[] found = plugin().minimise(watched, bowl.start(), options());
        require(bowl.holds(found), "the result is outside the bounds", place(found, bowl));
    }

    @Property(seed = SEED, tries = 60)
    final void isNoWorseThanTheStart(@ForAll("bowls") Bowl bowl) {
        double[] found = minimise(bowl);
        double before = bowl.value(bowl.start());
        require(
                bowl.value(found) <= before,
                "the value rises from " + before + " to " + bowl.value(found),
                place(found, bowl));
    }

    @Property(seed = SEED, tries = 10)
    final void leavesTheStartAlone(@ForAll("bowls") Bowl bowl) {
        double[] start = bowl.start();
        plugin().minimise(bowl, start, options());
        require(Arrays.equals(start, bowl.start()), "the start is changed", place(start, bowl));
    }

    @Property(seed = SEED, tries = 10)
    final void isDeterministic(@ForAll("bowls") Bowl bowl) {
        double[] found = minimise(bowl);
        require(Arrays.equals(found, minimise(bowl)), "a second run ends elsewhere", place(found, bowl));
    }

    @Property(seed = SEED, tries = 3, shrinking = ShrinkingMode.OFF)
    final void isThreadSafe(@ForAll("smooth") Bowl bowl) {
        requireThreadSafe(
                k -> minimise(new Bowl(
                        bowl.shape(),
                        bowl.parameters(),
                        Collections.nCopies(bowl.centre().size(), 0.1 * k))),
                bowl);
    }

    @Provide
    final Arbitrary<Bowl> smooth() {
        return Bowl.of(Bowl.Shape.SMOOTH);
    }

    @Provide
    final Arbitrary<Bowl> bowls() {
        return Bowl.of(Bowl.Shape.values());
    }

    private double[] minimise(Bowl bowl) {
        return plugin().minimise(bowl, bowl.start(), options());
    }

    private static String place(double[] point, Bowl bowl) {
        return Arrays.toString(point) + " on " + bowl;
    }
}
