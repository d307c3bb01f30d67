package org.limitset.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named numbers, texts and further states, as a saved model stores them. It is immutable. */
public final class State {
    /** A state that holds nothing. */
    public static final State EMPTY = new State(Map.of());

    private final Map<String, Object> members;

    private State(Map<String, Object> members) {
        this.members = members;
    }

    /** Returns the state that {@link #asMap} gave. */
    public static State of(Map<?, ?> members) {
        Map<String, Object> copy = new LinkedHashMap<>();
        members.forEach((name, member) -> copy.put(name.toString(), held(member)));
        return new State(copy);
    }

    /** Returns a copy with one more number. */
    public State with(String name, double number) {
        return plus(name, number);
    }

    /** Returns a copy with one more list of numbers. */
    public State with(String name, double[] numbers) {
        return plus(name, numbers.clone());
    }

    /** Returns a copy with one more text. */
    public State with(String name, String text) {
        return plus(name, text);
    }

    /** Returns a copy with one more state inside it. */
    public State with(String name, State part) {
        return plus(name, part);
    }

    /** Returns the names that it holds, in order. */
    public List<String> names() {
        return List.copyOf(members.keySet());
    }

    /** Returns whether it holds something of this name. */
    public boolean has(String name) {
        return members.containsKey(name);
    }

    /** Returns a number. */
    public double number(String name) {
        return asNumber(member(name));
    }

    /** Returns a list of numbers. */
    public double[] numbers(String name) {
        return ((double[]) member(name)).clone();
    }

    /** Returns a text. */
    public String text(String name) {
        return member(name).toString();
    }

    /** Returns a state inside this one, which is empty if there is none. */
    public State part(String name) {
        return (State) members.getOrDefault(name, EMPTY);
    }

    /** Returns all that it holds as numbers, for a state that holds nothing else. */
    public Map<String, Double> asNumbers() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        members.forEach((name, member) -> numbers.put(name, asNumber(member)));
        return Collections.unmodifiableMap(numbers);
    }

    /** Returns it as maps, lists, texts and finite numbers, which JSON can hold. Other numbers become texts. */
    public Map<String, Object> asMap() {
        Map<String, Object> plain = new LinkedHashMap<>();
        members.forEach((name, member) -> plain.put(name, plain(member)));
        return plain;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof State state && asMap().equals(state.asMap());
    }

    @Override
    public int hashCode() {
        return asMap().hashCode();
    }

    @Override
    public String toString() {
        return asMap().toString();
    }

    private State plus(String name, Object member) {
        Map<String, Object> more = new LinkedHashMap<>(members);
        more.put(name, member);
        return new State(more);
    }

    private Object member(String name) {
        Object member = members.get(name);
        if (member == null) {
            throw new InputException(
                    "the stored model has no '" + name + "'; it was fitted with another version of a plugin");
        }
        return member;
    }

    private static Object held(Object member) {
        if (member instanceof Map<?, ?> map) {
            return of(map);
        }
        if (member instanceof List<?> list) {
            return list.stream().mapToDouble(State::asNumber).toArray();
        }
        return member instanceof Number number ? (Object) number.doubleValue() : member;
    }

    private static Object plain(Object member) {
        if (member instanceof double[] numbers) {
            return Arrays.stream(numbers).mapToObj(State::plain).toList();
        }
        if (member instanceof State part) {
            return part.asMap();
        }
        return member instanceof Double number && !Double.isFinite(number) ? number.toString() : member;
    }

    private static double asNumber(Object member) {
        return member instanceof Number number ? number.doubleValue() : Double.parseDouble(member.toString());
    }
}
