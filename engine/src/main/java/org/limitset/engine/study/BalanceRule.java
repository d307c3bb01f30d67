package org.limitset.engine.study;

import java.util.List;

/**
 * Drops the events in which water goes missing: where share × (sum of upstream flows) is above the downstream flow.
 *
 * @param upstream the stations whose flows are added
 * @param downstream the station that they flow into
 * @param share how much of their sum must arrive
 */
public record BalanceRule(List<String> upstream, String downstream, double share) {

    /** Checks the stations and the share. */
    public BalanceRule {
        upstream = Checks.distinct("balance.upstream", upstream, 1);
        Checks.require(
                !upstream.contains(downstream), "balance.downstream", "none of the upstream stations", downstream);
        Checks.require(share > 0 && share <= 1, "balance.share", "above 0 and at most 1", share);
    }

    /** Returns this rule with other upstream stations. */
    public BalanceRule withUpstream(List<String> value) {
        return new BalanceRule(value, downstream, share);
    }

    /** Returns this rule with another downstream station. */
    public BalanceRule withDownstream(String value) {
        return new BalanceRule(upstream, value, share);
    }

    /** Returns this rule with another share. */
    public BalanceRule withShare(double value) {
        return new BalanceRule(upstream, downstream, value);
    }
}
