package org.limitset.engine.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One setting of a study, under the name that a study file gives it. {@link Keys} has them all.
 *
 * @param <T> the type of its value
 */
public final class Key<T> {
    /** How a value is made of items. */
    public enum Shape {
        /** It is one item. */
        ONE,
        /** It is a list of items. */
        LIST,
        /** It is a map from names to items. */
        BY_NAME
    }

    private final String name;
    private final String meaning;
    private final Class<?> item;
    private final Shape shape;
    private final Function<Study, Optional<T>> byDefault;
    private final BiConsumer<Study, T> check;

    private Key(
            String name,
            String meaning,
            Class<?> item,
            Shape shape,
            Function<Study, Optional<T>> byDefault,
            BiConsumer<Study, T> check) {
        this.name = name;
        this.meaning = meaning;
        this.item = item;
        this.shape = shape;
        this.byDefault = byDefault;
        this.check = check;
    }

    static <T> Key<T> one(String name, Class<T> item, String meaning) {
        return new Key<>(name, meaning, item, Shape.ONE, study -> Optional.empty(), (study, value) -> {});
    }

    static <E> Key<List<E>> list(String name, Class<? super E> item, String meaning) {
        return new Key<>(name, meaning, item, Shape.LIST, study -> Optional.of(List.of()), (study, value) -> {});
    }

    static <K, E> Key<Map<K, E>> byName(String name, Class<E> item, String meaning) {
        return new Key<>(name, meaning, item, Shape.BY_NAME, study -> Optional.of(Map.of()), (study, value) -> {});
    }

    Key<T> or(T value) {
        return orIf(study -> Optional.of(value));
    }

    /** Gives each model a default of its own. */
    Key<T> or(T network, T radial) {
        return orIf(study -> Optional.of(study.isRadial() ? radial : network));
    }

    Key<T> orIf(Function<Study, Optional<T>> value) {
        return new Key<>(name, meaning, item, shape, value, check);
    }

    /** Takes a check of a value, in the study that has just been given it. */
    Key<T> checked(BiConsumer<Study, T> other) {
        return new Key<>(name, meaning, item, shape, byDefault, other);
    }

    Key<T> requires(Predicate<T> holds, String expected) {
        return checked(
                (study, value) -> Checks.require(holds.test(value), name, expected, Objects.requireNonNull(value)));
    }

    /** Returns its full name, such as {@code events.window}. */
    public String name() {
        return name;
    }

    /** Returns what it sets, in a few words. */
    public String meaning() {
        return meaning;
    }

    /** Returns the class of its items. */
    public Class<?> item() {
        return item;
    }

    /** Returns how its value is made of them. */
    public Shape shape() {
        return shape;
    }

    Optional<T> defaultIn(Study study) {
        return byDefault.apply(study);
    }

    void check(Study study, T value) {
        check.accept(study, value);
    }

    @Override
    public String toString() {
        return name;
    }
}
