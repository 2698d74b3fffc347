package io.wattpath.events;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Work that is under way on a network's events or on a job; the value on {@link Topic#ATTEMPTS}. It is removed when the
 * work ends, so one that the next process finds tells of a process that ended in the midst of it.
 *
 * @param revision the last one that the work covers; 0 for a job
 * @param events how many it covers; 1 for a job
 * @param number 1, and one more for each earlier attempt whose process ended
 * @param heapShort more than half of the heap has been in use during this attempt
 * @param stage of the planner, such as {@code search} or {@code tpa}
 * @param fraction of that stage that is done, from 0 to 1
 * @param bestW the search's estimate of what its best design so far would draw
 */
public record Attempt(
        long revision,
        int events,
        int number,
        boolean heapShort,
        Instant startedAt,
        Instant updatedAt,
        String stage,
        double fraction,
        @Nullable Double bestW)
        implements Versioned {
    /** From this attempt on, work runs alone, so that the end of the process can be put down to it. */
    public static final int FIRST_ALONE = 3;

    /** A process that ends with heap to spare was most likely killed, so the work gets more tries. */
    private static final int TRIES_WITH_HEAP_TO_SPARE = 6;

    public Attempt {
        Records.required("startedAt", startedAt);
        Records.required("updatedAt", updatedAt);
        Records.required("stage", stage);
    }

    /** For an attempt whose process ended: whether that was the last try of its one event or job. */
    public boolean wasLastTry() {
        return events == 1 && number >= (heapShort ? DeadLetter.TRIES : TRIES_WITH_HEAP_TO_SPARE);
    }

    /** Why the work is given up after this attempt. */
    public String reasonToGiveUp() {
        return "the process ended during each of " + number + " attempts"
                + (heapShort ? ", short of heap; give the service more memory" : "");
    }
}
