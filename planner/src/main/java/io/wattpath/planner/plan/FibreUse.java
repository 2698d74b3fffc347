package io.wattpath.planner.plan;

/**
 * One direction of a link in a plan.
 *
 * @param fill the share of the band that its lightpaths' slots take, from 0 to 1
 */
public record FibreUse(
        String link, String from, String to, State state, int lightpaths, double gbps, double fill, double watts) {
    /** Whether a fibre's amplifiers are on, asleep, or out of service. */
    public enum State {
        LIT,
        DARK,
        DOWN
    }
}
