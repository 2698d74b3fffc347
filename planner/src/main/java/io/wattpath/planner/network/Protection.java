package io.wattpath.planner.network;

/**
 * How a demand gets through a cut: not at all, on a lit backup, or by being routed round it. A flow and its backup never
 * share a link, and the constant says what else they may not share.
 */
public enum Protection {
    NONE,
    LINK,
    NODE,
    RISK,
    NODE_AND_RISK,
    /** After any one cut it fits on the lightpaths that stay lit, with nothing woken or retuned. */
    REROUTE;

    public boolean hasBackup() {
        return this != NONE && this != REROUTE;
    }

    public boolean avoidsNodes() {
        return this == NODE || this == NODE_AND_RISK;
    }

    public boolean avoidsRisks() {
        return this == RISK || this == NODE_AND_RISK;
    }
}
