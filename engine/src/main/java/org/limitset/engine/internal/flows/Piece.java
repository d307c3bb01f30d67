package org.limitset.engine.internal.flows;

import java.util.List;
import org.limitset.api.Flows.Station;
import org.limitset.api.InputException;

/**
 * What one file has of one station.
 *
 * @param file its name
 * @param unit the unit that it states, or an empty text
 * @param part its flows or its peaks
 */
record Piece<T>(String file, String unit, T part) {
    /** Returns a station with the one unit that its files state. */
    static <T> Station station(String name, List<Piece<T>> pieces) {
        List<Piece<T>> stated =
                pieces.stream().filter(piece -> !piece.unit.isEmpty()).toList();
        for (Piece<T> other : stated) {
            Piece<T> first = stated.get(0);
            if (!other.unit.equals(first.unit)) {
                throw new InputException("station '" + name + "' is in " + first.unit + " in " + first.file + " but in "
                        + other.unit + " in " + other.file + "; set convert-to, or use files with one unit");
            }
        }
        return new Station(name, stated.isEmpty() ? "" : stated.get(0).unit);
    }

    /** Returns whether two files give the same flow. Converting a unit may change its last digit. */
    static boolean agree(double flow, double other) {
        return Math.abs(flow - other) <= 1e-14 * Math.abs(flow);
    }
}
