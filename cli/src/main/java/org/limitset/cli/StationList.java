package org.limitset.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.limitset.api.InputException;

/** Stations as they are typed on the command line. A name may itself hold the mark that separates them. */
final class StationList {

    private StationList() {}

    /** Takes the longest known name at each place. */
    static List<String> split(String flag, String text, char separator, List<String> known) {
        List<String> pieces = List.of(text.split(Pattern.quote(String.valueOf(separator)), -1));
        List<String> names = new ArrayList<>();
        for (int from = 0, to; from < pieces.size(); from = to) {
            String name = "";
            for (to = pieces.size(); to > from; to--) {
                name = String.join(String.valueOf(separator), pieces.subList(from, to))
                        .strip();
                if (known.contains(name)) {
                    break;
                }
            }
            if (to == from) {
                throw InputException.unknown("station", name, known).at(flag);
            }
            if (names.contains(name)) {
                throw new InputException(flag + " names station '" + name + "' twice; list it once");
            }
            names.add(name);
        }
        return names;
    }
}
