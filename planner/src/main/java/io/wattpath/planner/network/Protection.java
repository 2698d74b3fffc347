package io.wattpath.planner.network;

/** Whether every flow of a demand has a lit backup, and what the two may not share. They never share a link. */
public enum Protection {
    NONE,
    LINK,
    NODE,
    RISK,
    NODE_AND_RISK;

    public boolean hasBackup() {
        return this != NONE;
    }

    public boolean avoidsNodes() {
        return this == NODE || this == NODE_AND_RISK;
    }

    public boolean avoidsRisks() {
        return this == RISK || this == NODE_AND_RISK;
    }
}
