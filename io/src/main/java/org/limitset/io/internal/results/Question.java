package org.limitset.io.internal.results;

import java.util.List;
import org.limitset.engine.Model;
import org.limitset.engine.study.Study;

/**
 * A kind of result, described once. The console, JSON, CSV, the report, the bootstrap and the clients need no more.
 * One line in this interface's file under META-INF/services registers it, and those lines give the order of showing.
 *
 * @param <R> one request, such as a query
 * @param <A> its answer
 */
public interface Question<R, A> {
    /** Returns what it is called, in lower-case words joined by hyphens. */
    String name();

    /** Returns what a study asks of a model. That need not be the study that the model was fitted for. */
    List<R> requests(Model model, Study study);

    /** Answers one request, on any thread. The model may be a replicate, whose answers are all kept, so keep them small. */
    A answer(Model model, R request);

    /** Returns whether to ask the replicates too, so that the answers' numbers have intervals. */
    default boolean hasIntervals() {
        return true;
    }

    /** Returns whether every study asks it, at about the cost of a fit. The clients then leave it for the report. */
    default boolean isCostlyDefault() {
        return false;
    }

    /** Lays out the answers. With none, its tables have no rows. */
    Result describe(Model model, List<Found<R, A>> found);
}
