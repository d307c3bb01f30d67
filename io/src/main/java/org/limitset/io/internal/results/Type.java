package org.limitset.io.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/** What the cells of a column hold, and so how a reader is shown them. CSV and JSON keep every digit. */
public enum Type {
    /** A text, or a list of texts. */
    TEXT(Words::number),
    /** A station's name, or a list of them. */
    STATION(Words::number),
    /** A {@link Unit}, which every table of flows needs. */
    UNIT(Words::number),
    /** A whole number. */
    COUNT(value -> Words.fixed(value, 0)),
    /** A number that the user gave, or another that is shown as it is. */
    GIVEN(Words::exact),
    /** Any other number. */
    NUMBER(Words::number),
    /** A parameter, to three decimals. */
    PARAMETER(value -> Words.fixed(value, 3)),
    /** A figure of the data, to seven digits. */
    READING(value -> Double.isFinite(value)
            ? Words.exact(new BigDecimal(Double.toString(value), new MathContext(7)).doubleValue())
            : "-"),
    /** A flow. */
    FLOW(Words::flow),
    /** A return period, with the word for years. */
    PERIOD(Words::period);

    @SuppressWarnings("ImmutableEnumChecker") // they hold nothing
    private final DoubleFunction<String> format;

    Type(DoubleFunction<String> format) {
        this.format = format;
    }

    /** Returns whether it is a number, which is set to the right. */
    public boolean numeric() {
        return this != TEXT && this != STATION && this != UNIT;
    }

    /** Returns a cell in words, which are none for an undefined number, and a dash for an empty optional. */
    public String text(Object cell, UnaryOperator<String> station) {
        if (cell instanceof Figure figure) {
            return Double.isNaN(figure.estimate()) ? "" : figure.text(format);
        }
        if (cell instanceof Optional<?> known) {
            return known.map(value -> text(value, station)).orElse("-");
        }
        if (cell instanceof Number number && numeric()) {
            return Double.isNaN(number.doubleValue()) ? "" : format.apply(number.doubleValue());
        }
        if (cell instanceof List<?> items) {
            List<String> texts = items.stream().map(item -> text(item, station)).toList();
            return String.join(texts.stream().anyMatch(text -> text.contains(" ")) ? ", " : " ", texts);
        }
        return cell instanceof Unit unit
                ? unit.text()
                : this == STATION ? station.apply(cell.toString()) : cell.toString();
    }
}
