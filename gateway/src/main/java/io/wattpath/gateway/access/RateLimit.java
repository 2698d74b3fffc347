package io.wattpath.gateway.access;

import io.wattpath.gateway.problem.Refusal;
import java.util.function.LongSupplier;

/** A token bucket that holds one second's worth of events. */
public final class RateLimit {
    private final int perSecond;
    private final LongSupplier clockNanos;
    private double tokens;
    private long filledNanos;

    RateLimit(int perSecond, LongSupplier clockNanos) {
        this.perSecond = perSecond;
        this.clockNanos = clockNanos;
        tokens = perSecond;
        filledNanos = clockNanos.getAsLong();
    }

    public synchronized void take() {
        long nowNanos = clockNanos.getAsLong();
        tokens = Math.min(perSecond, tokens + (nowNanos - filledNanos) / 1e9 * perSecond);
        filledNanos = nowNanos;
        if (tokens < 1) {
            throw new Refusal(429, "the limit on changes is " + perSecond + " a second; put several in one request");
        }
        tokens--;
    }
}
