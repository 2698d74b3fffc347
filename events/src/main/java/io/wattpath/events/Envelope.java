package io.wattpath.events;

import io.wattpath.planner.network.InvalidInputException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link NetworkEvent} of any kind may say about itself.
 *
 * @param id chosen by the sender; an event with the id of a recent one changes nothing
 * @param by who made the change
 * @param movedFrom where the event first was, if it had to be moved to its network's home partition
 * @param sentAt by the sender's clock. It tells this event from all others in a copy of the log
 * @param measuredAt when a live feed measured the traffic that the rates rest on
 */
public record Envelope(
        @Nullable String id,
        @Nullable String by,
        NetworkEvent.@Nullable Position movedFrom,
        @Nullable Instant sentAt,
        @Nullable Instant measuredAt) {
    static final Envelope EMPTY = new Envelope(null, null, null, null, null);

    public Envelope {
        checkLength("id", id);
        checkLength("by", by);
    }

    private static void checkLength(String field, @Nullable String text) {
        if (text != null && text.length() > NetworkEvent.TEXT_LENGTH) {
            throw new InvalidInputException(
                    field, "has " + text.length() + " characters; the limit is " + NetworkEvent.TEXT_LENGTH);
        }
    }
}
