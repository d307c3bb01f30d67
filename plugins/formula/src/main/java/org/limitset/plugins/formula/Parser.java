package org.limitset.plugins.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limitset.api.InputException;

/**
 * Reads arithmetic by recursive descent. As in R and Python, a power binds to the right, and tighter than a sign.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
    /** The two limits keep every recursion over a term far from the end of the stack. */
    private static final int LONGEST = 2000;

    private static final int DEEPEST = 100;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
    private static final Map<String, Operation> FUNCTIONS = Operation.functions();
    private static final Term ZERO = new Term.Constant(0);

    private final String text;
    private final Function<String, Term> names;
    private int position;
    private int depth;

    private Parser(String text, Function<String, Term> names) {
        this.text = text;
        this.names = names;
    }

    /**
     * Parses a formula.
     *
     * @param names gives the term that a name stands for, or throws {@link InputException}
     * @throws InputException naming the character at which the text stops making sense
     */
    static Term parse(String text, Function<String, Term> names) {
        if (text.length() > LONGEST) {
            throw new InputException("the formula is longer than the limit of " + LONGEST + " characters");
        }
        Parser parser = new Parser(text, names);
        Term term = parser.sum();
        if (parser.position < text.length()) {
            throw parser.expected("an operator such as *");
        }
        return term;
    }

    private Term sum() {
        Term term = product();
        for (boolean plus = take("+"); plus || take("-"); plus = take("+")) {
            term = new Term.Applied(plus ? Operation.ADD : Operation.SUBTRACT, term, product());
        }
        return term;
    }

    private Term product() {
        Term term = signed();
        for (boolean times = take("*"); times || take("/"); times = take("*")) {
            term = new Term.Applied(times ? Operation.MULTIPLY : Operation.DIVIDE, term, signed());
        }
        return term;
    }

    private Term signed() {
        if (++depth > DEEPEST) {
            throw new InputException("the formula is nested deeper than the limit of " + DEEPEST);
        }
        Term term;
        if (take("-")) {
            term = new Term.Applied(Operation.MULTIPLY, new Term.Constant(-1), signed());
        } else if (take("+")) {
            term = signed();
        } else {
            Term base = atom();
            term = take("^") || take("**") ? power(base, signed()) : base;
        }
        depth--;
        return term;
    }

    private static Term power(Term base, Term exponent) {
        return exponent.equals(new Term.Constant(2)) && !(base instanceof Term.Applied)
                ? new Term.Applied(Operation.MULTIPLY, base, base)
                : new Term.Applied(Operation.POW, base, exponent);
    }

    private Term atom() {
        if (take("(")) {
            return closed(sum());
        }
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            return new Term.Constant(Double.parseDouble(number));
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw expected("a number, a name or '('");
        }
        return take("(") ? call(name) : names.apply(name);
    }

    private Term call(String name) {
        Operation function = FUNCTIONS.get(name);
        if (function == null) {
            throw InputException.unknown("function", name, FUNCTIONS.keySet());
        }
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (take(","));
        int count = closed(arguments).size();
        if (function.takesOne() ? count != 1 : function == Operation.POW ? count != 2 : count < 2) {
            throw new InputException(name + " takes "
                    + (function.takesOne()
                            ? "one number"
                            : function == Operation.POW ? "two numbers" : "two or more numbers")
                    + ", not " + count);
        }
        return function.takesOne()
                ? new Term.Applied(function, arguments.get(0), ZERO)
                : arguments.stream()
                        .reduce((left, right) -> new Term.Applied(function, left, right))
                        .orElseThrow();
    }

    private <T> T closed(T inside) {
        if (!take(")")) {
            throw expected("an operator or ')'");
        }
        return inside;
    }

    private boolean take(String symbol) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        String found = matcher.lookingAt() ? matcher.group() : "";
        position += found.length();
        return found;
    }

    private InputException expected(String what) {
        return new InputException("expected " + what + " at character " + (position + 1) + " of '" + text + "', not "
                + (position < text.length() ? "'" + Character.toString(text.codePointAt(position)) + "'" : "its end"));
    }
}
