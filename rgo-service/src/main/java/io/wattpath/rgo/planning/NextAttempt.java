package io.wattpath.rgo.planning;

import io.wattpath.events.Attempt;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which of a network's waiting events to try next. Once two processes have ended in the midst of them, they are tried in
 * ever shorter runs, so that the one at fault is found and no other is given up with it.
 *
 * @param number see {@link Attempt#number}
 */
record NextAttempt(List<PendingEvent> events, int number) {
    /** {@code earlier} is the attempt whose process ended, and covers at least the first of the events. */
    static NextAttempt after(@Nullable Attempt earlier, NetworkState state, List<PendingEvent> events) {
        if (earlier == null || earlier.number() + 1 < Attempt.FIRST_ALONE) {
            return new NextAttempt(events, earlier == null ? 1 : earlier.number() + 1);
        }
        // Rates and cuts are seldom at fault, so they go together, and any other event goes by itself.
        long light = events.stream()
                .takeWhile(event -> state.revisionAt(event.offset()) <= earlier.revision() && isLight(event))
                .count();
        int size = (int) Math.max(1, earlier.number() < Attempt.FIRST_ALONE ? light : light / 2);
        return new NextAttempt(
                events.subList(0, size), earlier.events() > 1 ? Attempt.FIRST_ALONE : earlier.number() + 1);
    }

    private static boolean isLight(PendingEvent event) {
        return event.peek()
                .filter(change ->
                        change.type() == NetworkEvent.Type.TRAFFIC || change.type() == NetworkEvent.Type.LINKS)
                .isPresent();
    }
}
