package io.wattpath.events;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Ties a network's state to the last record of the events topic that it covers, so that a reader can tell whether the
 * topic still holds the same log.
 *
 * @param revisionBase added to every revision. It is 0 until the topic loses its log, and then keeps revisions growing
 * @param at the record's timestamp
 * @param digest see {@link LoggedEvent#digest}
 * @param appliedUntil the time of the last event of a lost log, if the new log lacks it. An event that was sent earlier
 *     comes from a backup, and would undo later ones
 */
public record LogMark(
        long revisionBase,
        Instant at,
        String digest,
        @Nullable Instant appliedUntil) {}
