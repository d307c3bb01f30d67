package org.limitset.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.limitset.api.InputException;

/** Splits the lists that flags take, whose items may have commas of their own. */
final class CommaList {
    private CommaList() {}

    /** Splits names at each comma with no space after it. The readers split the rest where it names nothing whole. */
    static List<String> names(List<String> arguments) {
        return arguments.stream()
                .flatMap(argument -> Stream.of(argument.split(",(?! )", -1)))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /**
     * Splits marks of a missing flow. A comma between digits is a decimal comma, as in -99,9, since splitting there
     * would delete real flows of 9. Only what is plainly a code of its own, as in -9999,9999, starts another mark.
     */
    static List<String> marks(List<String> arguments) {
        List<String> marks = new ArrayList<>();
        for (String argument : arguments) {
            String previous = "";
            for (String piece : argument.split(",", -1)) {
                boolean decimals = piece.matches("\\d{1,3}|0+") && previous.matches("-?\\d+(,\\d+)?");
                if (decimals && previous.contains(",")) {
                    throw new InputException("--missing-values: the commas in '" + argument + "' could be decimal or"
                            + " could separate numbers; put a space after each that separates");
                }
                if (decimals) {
                    marks.remove(marks.size() - 1);
                }
                previous = decimals ? previous + "," + piece : piece.strip();
                marks.add(previous);
            }
        }
        return marks;
    }
}
