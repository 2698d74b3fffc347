package io.wattpath.rgo.planning;

import io.wattpath.events.DeadLetter;
import io.wattpath.events.LoggedEvent;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run of events applied to a network. Those that an earlier owner had already published are in neither list. */
public record EventBatch(NetworkState state, List<LoggedEvent> accepted, List<Refusal> refused) {
    /** An event for the dead-letter topic. */
    public record Refusal(DeadLetter.Source source, String reason, int tries) {}

    static EventBatch of(NetworkState start, List<PendingEvent> events) {
        NetworkState state = start;
        List<LoggedEvent> accepted = new ArrayList<>();
        List<Refusal> refused = new ArrayList<>();
        for (PendingEvent event : events) {
            if (state.covers(event.offset())) {
                continue;
            }
            LoggedEvent logged = event.parse();
            state = state.apply(logged);
            if (state.acceptedRevision() == state.revision()) {
                accepted.add(logged);
            } else {
                String cause =
                        state.rejections().get(state.rejections().size() - 1).cause();
                refused.add(new Refusal(event.source(), cause, 1));
            }
        }
        return new EventBatch(state, accepted, refused);
    }

    /** Passes over one event that cannot be planned. */
    static EventBatch refusing(NetworkState start, PendingEvent event, String reason, int tries) {
        return new EventBatch(
                start.reject(event.toReject(reason), reason),
                List.of(),
                List.of(new Refusal(event.source(), reason, tries)));
    }

    public List<NetworkEvent> acceptedEvents() {
        return accepted.stream()
                .map(event -> Objects.requireNonNull(event.event()))
                .toList();
    }

    /** The time of the newest measurement, if every event is a feed's. Any other change must not wait on its clock. */
    @Nullable
    Instant measuredAt() {
        return acceptedEvents().stream().allMatch(event -> event.measuredAt() != null) ? state.measuredAt() : null;
    }

    /** The last accepted event of a type. */
    Optional<LoggedEvent> last(NetworkEvent.Type type) {
        return accepted.stream()
                .filter(logged -> Objects.requireNonNull(logged.event()).type() == type)
                .reduce((earlier, later) -> later);
    }
}
