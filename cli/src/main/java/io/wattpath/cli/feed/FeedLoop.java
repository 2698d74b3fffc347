package io.wattpath.cli.feed;

import io.wattpath.cli.io.Failure;
import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.remote.Endpoint;
import io.wattpath.cli.remote.Rejected;
import io.wattpath.planner.network.InvalidInputException;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Polls, once or for ever, and tells the user how it goes. */
public final class FeedLoop {
    private static final Duration FIRST_BACK_OFF = Duration.ofSeconds(4);
    private static final Duration LONGEST_BACK_OFF = Duration.ofMinutes(1);

    private FeedLoop() {}

    /** Returns whether the poll had fresh rates. What fails is thrown. */
    public static boolean once(LiveFeed feed, Terminal terminal) {
        Poll poll = feed.poll();
        show(poll, terminal);
        return poll.outcome() == Poll.Outcome.FRESH;
    }

    /**
     * Ends only if the thread is interrupted, or if the settings prove wrong before any poll has gone through. Every
     * later fault is waited out.
     */
    public static void forever(LiveFeed feed, Duration interval, FeedHealth health, Terminal terminal) {
        boolean proven = false;
        int failures = 0;
        String lastReport = "";
        while (!Thread.currentThread().isInterrupted()) {
            long startNanos = System.nanoTime();
            Poll poll;
            try {
                poll = feed.poll();
                proven = true;
            } catch (Failure | InvalidInputException e) {
                if (!proven && (e instanceof Rejected || e instanceof InvalidInputException)) {
                    throw e;
                }
                poll = feed.outcome(Poll.Outcome.FAILED, PairMeter.Metered.NOTHING, e.getMessage() + "; trying again");
            }
            health.record(poll);
            if (!poll.report().equals(lastReport)) {
                show(poll, terminal);
            }
            lastReport = poll.report();
            failures = poll.outcome() == Poll.Outcome.FAILED ? failures + 1 : 0;
            Endpoint.pause(failures > 0 ? backOff(failures) : interval.minusNanos(System.nanoTime() - startNanos));
        }
    }

    /** Doubles up to a limit. It is spread at random, so that many feeds do not all return at once. */
    private static Duration backOff(int failures) {
        long millis = Math.min(LONGEST_BACK_OFF.toMillis(), FIRST_BACK_OFF.toMillis() << Math.min(failures - 1, 8));
        return Duration.ofMillis(ThreadLocalRandom.current().nextLong(millis / 2, millis));
    }

    private static void show(Poll poll, Terminal terminal) {
        if (poll.outcome() == Poll.Outcome.FRESH) {
            terminal.print(poll.report());
        } else {
            terminal.warn(poll.report());
        }
    }
}
