package io.wattpath.rgo.store;

import io.wattpath.events.LogMark;
import io.wattpath.events.LoggedEvent;
import io.wattpath.events.NetworkState;
import io.wattpath.events.Records;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Ties a partition's networks to a new log of events. Each gets a base that keeps its revisions growing, and the offset
 * up to which the log holds events that it has already taken, as a restored or copied log does.
 */
final class Renumbering {
    /** Revisions skip at least so many, since those of events that were lost unplanned must not be used again. */
    private static final long GAP = 1_000_000;

    private final Map<String, Boundary> boundaries = new TreeMap<>();

    /** The search for a network's last old event. */
    private static final class Boundary {
        final NetworkState state;
        final LogMark was;
        LogMark found;
        long offset = -1;
        boolean exact;

        Boundary(NetworkState state, Instant writtenAt) {
            this.state = state;
            was = Objects.requireNonNullElse(state.log(), new LogMark(0, writtenAt, "", null));
            found = was;
        }

        NetworkState renumbered(long base) {
            Instant earlier = was.appliedUntil();
            Instant appliedUntil = (exact || (earlier != null && earlier.isAfter(was.at()))) ? earlier : was.at();
            return state.markedAt(offset, new LogMark(base, found.at(), found.digest(), appliedUntil));
        }
    }

    /** {@code writtenAt} stands for the time of the last event where a state does not say. */
    void add(NetworkState state, Instant writtenAt) {
        boundaries.put(state.network(), new Boundary(state, writtenAt));
    }

    /** Takes the new log's records in order. */
    void take(ConsumerRecord<String, byte[]> record) {
        Boundary boundary = record.key() == null ? null : boundaries.get(record.key());
        if (boundary == null || boundary.exact) {
            return;
        }
        Instant at = Instant.ofEpochMilli(record.timestamp());
        String digest = LoggedEvent.digestOf(record.value());
        // A copy may have new timestamps. Equal bytes alone prove nothing, since a sender may repeat itself.
        Optional<Instant> sentAt = sentAt(record.value());
        boundary.exact = digest.equals(boundary.was.digest()) && (sentAt.isPresent() || at.equals(boundary.was.at()));
        if (boundary.exact
                || !at.isAfter(boundary.was.at())
                || sentAt.filter(boundary.was.at()::isAfter).isPresent()) {
            boundary.offset = record.offset();
            boundary.found = new LogMark(0, at, digest, null);
        }
    }

    /** The networks' states, whose revisions are all above {@code floor} and above every earlier one. */
    List<NetworkState> states(long floor) {
        long highest = boundaries.values().stream()
                .mapToLong(boundary -> boundary.state.revision())
                .reduce(floor, Math::max);
        long base = (highest / GAP + 2) * GAP;
        return boundaries.values().stream()
                .map(boundary -> boundary.renumbered(base))
                .toList();
    }

    private static Optional<Instant> sentAt(byte @Nullable [] value) {
        try {
            return Optional.ofNullable(value)
                    .flatMap(bytes -> Records.field(bytes, "sentAt"))
                    .map(Instant::parse);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
