package io.wattpath.cli.feed;

/**
 * How one poll went.
 *
 * @param metered what Prometheus gave
 * @param report a line for a person
 * @param headroomAllowed the share of the wanted headroom for which the network has room
 */
record Poll(Outcome outcome, PairMeter.Metered metered, String report, double headroomAllowed) {
    /** Only a fresh poll can lower a rate. */
    enum Outcome {
        FRESH,
        EMPTY,
        COLLAPSED,
        FAILED
    }
}
