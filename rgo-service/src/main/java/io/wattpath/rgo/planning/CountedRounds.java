package io.wattpath.rgo.planning;

import io.wattpath.events.Attempt;
import io.wattpath.events.NetworkState;
import io.wattpath.events.kafka.AttemptLog;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs each round so that it counts against its events if the process ends, and gives up the event that keeps ending it. */
@Singleton
public final class CountedRounds {
    private final Instant startedAt = Instant.now();
    private final Replanner replanner;
    private final AttemptLog attempts;

    CountedRounds(Replanner replanner, AttemptLog attempts) {
        this.replanner = replanner;
        this.attempts = attempts;
    }

    /**
     * As {@link Replanner#run}, for at least one event that is not yet covered.
     *
     * @param unfinished the attempt that an earlier process left behind, whose events may have been published since
     */
    public Snapshot run(Snapshot before, List<PendingEvent> events, @Nullable Attempt unfinished, Round round) {
        NetworkState state = before.state();
        PendingEvent first = events.get(0);
        Attempt earlier =
                unfinished != null && unfinished.revision() >= state.revisionAt(first.offset()) ? unfinished : null;
        if (earlier != null && earlier.wasLastTry()) {
            Snapshot after =
                    replanner.giveUp(before, first, earlier.reasonToGiveUp(), earlier.number(), round.publisher());
            attempts.withdraw(state.network());
            return after;
        }
        NextAttempt next = NextAttempt.after(earlier, state, events);
        List<PendingEvent> run = next.events();
        AttemptLog.Open attempt = attempts.begin(
                state.network(),
                state.revisionAt(run.get(run.size() - 1).offset()),
                run.size(),
                next.number(),
                earlier,
                first.at().isBefore(startedAt),
                round.monitor());
        Snapshot after = before;
        try {
            after = replanner.run(
                    before, run, new Round(round.preemption(), attempt, round.optimisation(), round.publisher()));
            return after;
        } finally {
            attempt.end(earlier == null || earlier.revision() <= after.state().revision());
        }
    }
}
