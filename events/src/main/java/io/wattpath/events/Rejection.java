package io.wattpath.events;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An event that changed nothing and went to the dead-letter topic. */
public record Rejection(long revision, Instant at, @Nullable String by, String cause) {
    private static final int CAUSE_LENGTH = 2_000;

    public Rejection {
        cause = cause.length() > CAUSE_LENGTH ? cause.substring(0, CAUSE_LENGTH - 3) + "..." : cause;
    }
}
