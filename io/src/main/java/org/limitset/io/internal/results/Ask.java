package org.limitset.io.internal.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.limitset.api.InputException;
import org.limitset.engine.Model;
import org.limitset.engine.study.Study;

/**
 * Some requests to one question.
 *
 * @param question the kind of result
 * @param requests what is asked of it
 */
public record Ask<R, A>(Question<R, A> question, List<R> requests) {
    /** Returns what a study asks of each registered question, whether io brings it or the program that uses io. */
    public static List<Ask<?, ?>> by(Model model, Study study) {
        Map<String, Ask<?, ?>> byName = new LinkedHashMap<>();
        for (ClassLoader loader :
                Arrays.asList(Ask.class.getClassLoader(), Thread.currentThread().getContextClassLoader())) {
            for (Question<?, ?> question : ServiceLoader.load(Question.class, loader)) {
                byName.computeIfAbsent(question.name(), name -> of(question, model, study));
            }
        }
        return List.copyOf(byName.values());
    }

    /** Returns the same for the questions of some names only. */
    public static List<Ask<?, ?>> by(Model model, Study study, List<String> names) {
        List<Ask<?, ?>> all = by(model, study);
        List<String> known = all.stream().map(ask -> ask.question().name()).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(
                        "there is no result called '" + name + "'; there are " + String.join(", ", known));
            }
        }
        return all.stream().filter(ask -> names.contains(ask.question().name())).toList();
    }

    /** Returns the same, but with no requests if it is a costly default. */
    public Ask<R, A> brief() {
        return question.isCostlyDefault() ? new Ask<>(question, List.of()) : this;
    }

    private static <R, A> Ask<R, A> of(Question<R, A> question, Model model, Study study) {
        return new Ask<>(question, question.requests(model, study));
    }
}
