package io.wattpath.gateway.access;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;

/** This gateway's limits in force, each with a gauge of its use. */
@Startup
@Singleton
public final class Quotas {
    public final RateLimit events;
    public final Quota whatIfs;
    /** Apart from the what-ifs, so that a quick answer does not wait for re-plans. */
    public final Quota firstSeconds;

    public final Quota largeTransfers;
    public final Quota streamClients;
    public final Quota waitingRequests;

    Quotas(LimitsConfig limits, MeterRegistry registry) {
        events = new RateLimit(limits.eventsPerSecond(), System::nanoTime);
        whatIfs = gauged(registry, limits.whatIfs(), "what-ifs");
        firstSeconds = gauged(registry, limits.whatIfs(), "first seconds");
        largeTransfers = gauged(registry, limits.largeTransfers(), "large transfers");
        streamClients = gauged(registry, limits.streamClients(), "stream clients");
        waitingRequests = gauged(registry, limits.waitingRequests(), "waiting requests");
    }

    private static Quota gauged(MeterRegistry registry, int limit, String things) {
        Quota quota = new Quota(limit, things);
        Gauge.builder("wattpath.gateway." + things.replaceAll("[ -]", "."), quota::used)
                .description("The " + things + " now being served")
                .register(registry);
        return quota;
    }
}
