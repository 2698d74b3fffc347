package io.wattpath.events;

import io.wattpath.planner.network.InvalidInputException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A record of the events topic as a reader finds it: an event, or the fault that makes it none.
 *
 * @param revision see {@link #revisionAt}
 */
public record LoggedEvent(
        long revision,
        Instant at,
        @Nullable NetworkEvent event,
        @Nullable String fault) {
    /** The revision that the record at an offset of its network's home partition makes. */
    public static long revisionAt(long offset) {
        return offset + 1;
    }

    /** Never fails: bad bytes give a {@link #fault}. */
    public static LoggedEvent read(long offset, long timestampMs, byte @Nullable [] value) {
        Instant at = Instant.ofEpochMilli(timestampMs);
        try {
            return new LoggedEvent(revisionAt(offset), at, Records.read(value, NetworkEvent.class), null);
        } catch (InvalidInputException e) {
            return new LoggedEvent(revisionAt(offset), at, null, e.getMessage());
        }
    }
}
