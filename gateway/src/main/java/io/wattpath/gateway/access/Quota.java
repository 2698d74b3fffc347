package io.wattpath.gateway.access;

import io.wattpath.gateway.problem.Refusal;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** A number of things that may go on at once. One more is refused, not queued. */
public final class Quota {
    private final AtomicInteger used = new AtomicInteger();
    private final int limit;
    private final String things;

    Quota(int limit, String things) {
        this.limit = limit;
        this.things = things;
    }

    /** Takes a place, which the caller must {@link #release}. */
    public void take() {
        if (used.getAndUpdate(now -> Math.min(limit, now + 1)) >= limit) {
            throw new Refusal(429, "the limit on " + things + " at once is " + limit + "; try again shortly");
        }
    }

    public void release() {
        used.decrementAndGet();
    }

    public <T> T run(Supplier<T> work) {
        take();
        try {
            return work.get();
        } finally {
            release();
        }
    }

    int used() {
        return used.get();
    }
}
