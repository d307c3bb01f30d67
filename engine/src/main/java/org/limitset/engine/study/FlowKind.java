package org.limitset.engine.study;

/** What a flow is of. */
public enum FlowKind {
    /** The mean of a day. */
    DAILY,
    /** The highest flow of a flood, which structures are built for. */
    PEAK
}
