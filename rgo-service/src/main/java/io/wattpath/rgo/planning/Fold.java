package io.wattpath.rgo.planning;

import io.wattpath.events.DeadLetter;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A run of events applied to a network. Those that an earlier owner had already published are in neither list. */
public record Fold(NetworkState state, List<PendingEvent> accepted, List<Refusal> refused) {
    /** An event for the dead-letter topic. */
    public record Refusal(DeadLetter.Source source, String reason, int tries) {}

    static Fold of(NetworkState start, List<PendingEvent> events) {
        NetworkState state = start;
        List<PendingEvent> accepted = new ArrayList<>();
        List<Refusal> refused = new ArrayList<>();
        for (PendingEvent event : events) {
            if (event.logged().revision() <= state.revision()) {
                continue;
            }
            state = state.apply(event.logged());
            if (state.acceptedRevision() == state.revision()) {
                accepted.add(event);
            } else {
                String cause =
                        state.rejections().get(state.rejections().size() - 1).cause();
                refused.add(new Refusal(event.source(), cause, 1));
            }
        }
        return new Fold(state, accepted, refused);
    }

    /** Passes over one event that cannot be planned. */
    static Fold refusing(NetworkState start, PendingEvent event, String reason, int tries) {
        return new Fold(
                start.reject(event.logged(), reason), List.of(), List.of(new Refusal(event.source(), reason, tries)));
    }

    public List<NetworkEvent> acceptedEvents() {
        return accepted.stream()
                .map(event -> Objects.requireNonNull(event.logged().event()))
                .toList();
    }
}
