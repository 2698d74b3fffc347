package io.wattpath.events;

import io.wattpath.planner.network.InvalidInputException;
import java.time.Instant;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A record of the events topic as a reader finds it: an event, or the fault that makes it none.
 *
 * @param digest a checksum of the record's bytes
 */
public record LoggedEvent(
        long offset,
        Instant at,
        String digest,
        @Nullable NetworkEvent event,
        @Nullable String fault) {
    /** The revision that the record at an offset makes, unless its network has a {@link LogMark#revisionBase}. */
    public static long revisionAt(long offset) {
        return offset + 1;
    }

    /** Never fails: bad bytes give a {@link #fault}. */
    public static LoggedEvent read(long offset, long timestampMs, byte @Nullable [] value) {
        try {
            NetworkEvent event = Records.read(value, NetworkEvent.class);
            return new LoggedEvent(offset, Instant.ofEpochMilli(timestampMs), digestOf(value), event, null);
        } catch (InvalidInputException e) {
            return unread(offset, timestampMs, value, String.valueOf(e.getMessage()));
        }
    }

    /** A record that is not parsed, and why not. */
    public static LoggedEvent unread(long offset, long timestampMs, byte @Nullable [] value, String fault) {
        return new LoggedEvent(offset, Instant.ofEpochMilli(timestampMs), digestOf(value), null, fault);
    }

    public static String digestOf(byte @Nullable [] value) {
        CRC32C checksum = new CRC32C();
        checksum.update(value == null ? new byte[0] : value);
        return Long.toHexString(checksum.getValue());
    }
}
