package io.wattpath.planner.plan;

import java.util.List;

/** How a plan differs from the one before it, with the steps in an order that is safe to apply. */
public record Change(
        int setUp,
        int retuned,
        int resized,
        int tornDown,
        int flowsMoved,
        int fibresWoken,
        int fibresDarkened,
        double deltaW,
        List<Step> steps) {
    /** What a step does. */
    public enum Action {
        WAKE_FIBRE,
        SET_UP,
        RETUNE,
        RESIZE,
        TRIM_POWER,
        MOVE_FLOW,
        TEAR_DOWN,
        DARKEN_FIBRE
    }

    /**
     * One thing to do.
     *
     * @param subject the id of the link, lightpath or demand
     * @param interrupts whether traffic that was flowing stops for a time
     */
    public record Step(Action action, String subject, String detail, boolean interrupts) {}

    public Change {
        steps = List.copyOf(steps);
    }
}
