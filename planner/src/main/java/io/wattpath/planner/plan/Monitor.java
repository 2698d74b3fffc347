package io.wattpath.planner.plan;

import java.util.concurrent.CancellationException;

/** Watches long work and may stop it. It can be called from any thread. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    /** Reports that a stage, such as {@code search} or {@code tpa}, is {@code fraction} (0 to 1) done. */
    default void progress(String stage, double fraction) {}

    /** Reports what the search expects its best design so far to draw. The plan's exact watts will differ a little. */
    default void bestSoFar(double watts) {}

    /** Once this is true, the work soon ends with a {@link CancellationException}. */
    default boolean cancelled() {
        return false;
    }

    default void throwIfCancelled() {
        if (cancelled()) {
            throw new CancellationException("cancelled");
        }
    }
}
