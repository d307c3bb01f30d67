package org.limitset.io.internal.study;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.limitset.api.InputException;
import org.limitset.io.internal.text.Keyword;

/** A value in a study, with its place. A scalar stays text until its key asks for a number or a date. */
final class Entry {
    private static final int MOST_ITEMS = 10_000;

    private final String place;
    private final String key;
    private final @Nullable String text;
    private final @Nullable List<Entry> items;
    private final @Nullable Map<String, Entry> members;

    private Entry(
            String place,
            String key,
            @Nullable String text,
            @Nullable List<Entry> items,
            @Nullable Map<String, Entry> members) {
        this.place = place;
        this.key = key;
        this.text = text;
        this.items = items;
        this.members = members;
        if ((items != null ? items.size() : members != null ? members.size() : 0) > MOST_ITEMS) {
            throw error("there are more items than the limit of " + MOST_ITEMS + "; use fewer");
        }
    }

    static Entry ofText(String place, String key, String text) {
        return new Entry(place, key, text, null, null);
    }

    static Entry ofItems(String place, String key, List<Entry> items) {
        return new Entry(place, key, null, items, null);
    }

    static Entry ofMembers(String place, String key, Map<String, Entry> members) {
        return new Entry(place, key, null, null, members);
    }

    /** Returns the full key of a member, such as {@code threshold.tau}. */
    static String memberKey(String parent, String name) {
        return parent.isEmpty() ? name : parent + "." + name;
    }

    /** Returns the full key of an item, counted from 1, such as {@code queries[2]}. */
    static String itemKey(String parent, int index) {
        return parent + "[" + (index + 1) + "]";
    }

    /** Returns another text at this place. */
    Entry withText(String other) {
        return ofText(place, key, other);
    }

    boolean isText() {
        return text != null;
    }

    /** Whether this is the given word, in any letter case. */
    boolean is(String word) {
        return text != null && text.strip().equalsIgnoreCase(word);
    }

    boolean isBlank() {
        return is("") || is("~") || is("null");
    }

    String text() {
        if (text == null || text.isBlank()) {
            throw expected("a single value");
        }
        return text.strip();
    }

    double number() {
        double number = decimal("a number such as 1200 or 0.85").doubleValue();
        if (Double.isInfinite(number)) {
            throw expected("a finite number");
        }
        return number;
    }

    List<Double> numbers() {
        return items().stream().map(Entry::number).toList();
    }

    long whole(long least, long most) {
        String kind = "a whole number from " + least + " to " + most;
        BigDecimal number = decimal("a whole number");
        if (number.compareTo(BigDecimal.valueOf(least)) < 0 || number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw expected(kind);
        }
        if (number.stripTrailingZeros().scale() > 0) {
            throw expected("a whole number");
        }
        return number.longValue();
    }

    int whole() {
        return (int) whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    boolean flag() {
        if (!is("true") && !is("false") && !is("yes") && !is("no")) {
            throw expected("true or false");
        }
        return is("true") || is("yes");
    }

    LocalDate date() {
        try {
            return LocalDate.parse(text());
        } catch (DateTimeParseException e) {
            throw expected("a date such as 1980-01-31");
        }
    }

    /** Returns the constant of an enum that this names. */
    Object choice(Class<?> type) {
        Map<String, Object> choices = new LinkedHashMap<>();
        Arrays.stream(type.getEnumConstants()).forEach(choice -> choices.put(Keyword.of((Enum<?>) choice), choice));
        return choices.entrySet().stream()
                .filter(choice -> is(choice.getKey()))
                .findAny()
                .orElseThrow(() -> error(InputException.unknown("value", text(), choices.keySet())))
                .getValue();
    }

    /** Returns the items of a list. A lone value stands for the list of that value. */
    List<Entry> items() {
        return items != null ? items : isBlank() ? List.of() : List.of(this);
    }

    Map<String, Entry> members() {
        if (members == null && !isBlank()) {
            throw expected("a set of 'key: value' pairs (with a space after each colon)");
        }
        return members == null ? Map.of() : members;
    }

    /** Checks that there are no keys but these. */
    Entry only(String... keys) {
        List<String> known = List.of(keys);
        members().forEach((name, member) -> {
            if (!known.contains(name)) {
                throw member.unknownKey(name, known);
            }
        });
        return this;
    }

    Optional<Entry> find(String name) {
        return Optional.ofNullable(members().get(name));
    }

    /** Returns a member, or a blank in its place. */
    Entry section(String name) {
        return find(name).orElseGet(() -> ofText(place, memberKey(key, name), ""));
    }

    Entry require(String name) {
        return find(name).orElseThrow(() -> error("the key '" + name + "' is missing; add it"));
    }

    /** Returns the members other than the named ones, as the texts, lists and maps that plugins take as options. */
    Map<String, Object> options(Collection<String> except) {
        Map<String, Object> options = new LinkedHashMap<>();
        members().forEach((name, member) -> {
            if (!except.contains(name)) {
                options.put(name, member.plain());
            }
        });
        return options;
    }

    /** Builds a value that checks itself, and gives its complaint this place, or that of the member it names. */
    <T> T check(Supplier<T> value) {
        try {
            return value.get();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            if (e.getCause() instanceof Placed) {
                throw e;
            }
            String subject = message.split(" ", 2)[0];
            Entry member = members == null ? null : members.get(subject.substring(subject.lastIndexOf('.') + 1));
            throw (member == null ? this : member).error(message);
        }
    }

    InputException unknownKey(String name, Collection<String> known) {
        String hint =
                isBlank() && name.matches("\\d+") ? "; if it is part of a number, write that without a comma" : "";
        return error(InputException.unknown("key", name, known).getMessage() + hint);
    }

    InputException error(InputException cause) {
        return error(String.valueOf(cause.getMessage()));
    }

    InputException error(String message) {
        String where = key.isEmpty() || message.startsWith(key + " ") ? "" : key + ": ";
        return new InputException(place + ": " + where + message, new Placed());
    }

    private Object plain() {
        if (items != null) {
            return items.stream().map(Entry::plain).toList();
        }
        return text != null ? text : options(List.of());
    }

    private BigDecimal decimal(String kind) {
        if (text == null || text.length() > 100) {
            throw expected(kind);
        }
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException e) {
            throw expected(kind);
        }
    }

    private InputException expected(String kind) {
        String found =
                items != null ? "a list" : text == null ? "a set of keys" : text.isBlank() ? "empty" : "'" + text + "'";
        return error((key.isEmpty() ? "a study" : key) + " must be " + kind + ", not "
                + (found.length() > 60 ? found.substring(0, 60) + "...'" : found));
    }

    /** The cause that marks an error as having its place already. */
    private static final class Placed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
