package org.limitset.engine.study;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How rows of flows become events.
 *
 * @param from the first day used
 * @param to the last day used
 * @param months the months used, from 1 to 12; empty for all
 * @param window peaks within so many days are one event; 0 makes each row an event
 * @param balance rules that drop implausible events
 * @param eventsPerYear the rate of events, where the dates do not give it
 */
public record EventRules(
        Optional<LocalDate> from,
        Optional<LocalDate> to,
        List<Integer> months,
        int window,
        List<BalanceRule> balance,
        OptionalDouble eventsPerYear) {

    /** Every day of the year, a window of 2 days and no balance rule. */
    public static final EventRules DEFAULT =
            new EventRules(Optional.empty(), Optional.empty(), List.of(), 2, List.of(), OptionalDouble.empty());

    /** Checks the period, the months and the numbers. */
    public EventRules {
        months = List.copyOf(months);
        balance = List.copyOf(balance);
        if (from.isPresent() && to.isPresent()) {
            Checks.require(
                    !to.get().isBefore(from.get()), "data.to", "on or after data.from (" + from.get() + ")", to.get());
        }
        months.forEach(month -> Checks.require(month >= 1 && month <= 12, "events.months", "from 1 to 12", month));
        Checks.require(window >= 0 && window <= 182, "events.window", "from 0 to 182 days", window);
        eventsPerYear.ifPresent(
                rate -> Checks.require(rate > 0 && Double.isFinite(rate), "data.events-per-year", "above 0", rate));
    }

    /** Returns these rules with another window. */
    public EventRules withWindow(int days) {
        return new EventRules(from, to, months, days, balance, eventsPerYear);
    }

    /** Returns these rules with another first day. */
    public EventRules withFrom(LocalDate value) {
        return new EventRules(Optional.of(value), to, months, window, balance, eventsPerYear);
    }

    /** Returns these rules with another last day. */
    public EventRules withTo(LocalDate value) {
        return new EventRules(from, Optional.of(value), months, window, balance, eventsPerYear);
    }

    /** Returns these rules with other months. */
    public EventRules withMonths(List<Integer> value) {
        return new EventRules(from, to, value, window, balance, eventsPerYear);
    }

    /** Returns these rules with other balance rules. */
    public EventRules withBalance(List<BalanceRule> value) {
        return new EventRules(from, to, months, window, value, eventsPerYear);
    }

    /** Returns these rules with a stated rate of events. */
    public EventRules withEventsPerYear(double value) {
        return new EventRules(from, to, months, window, balance, OptionalDouble.of(value));
    }
}
