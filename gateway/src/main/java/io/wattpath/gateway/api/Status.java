package io.wattpath.gateway.api;

import io.wattpath.events.Attempt;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.gateway.demo.Demo;
import io.wattpath.gateway.store.NetworkView;
import io.wattpath.planner.Effort;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a network stands. */
public record Status(
        String id,
        String name,
        int nodes,
        int links,
        int demands,
        double offeredGbps,
        Strategy strategy,
        Effort effort,
        long seed,
        long acceptedRevision,
        @Nullable String changedBy,
        @Nullable Long plannedRevision,
        @Nullable Instant plannedAt,
        @Nullable Double planAgeSeconds,
        boolean pending,
        @Nullable Double totalW,
        boolean synthetic,
        DeadLetters deadLetters,
        @Nullable Progress progress,
        @Nullable Instant measuredAt,
        @Nullable Double measuredAgeSeconds) {
    /** Progress that has not been renewed for so long is that of a process that has ended. */
    private static final Duration PROGRESS_LASTS = Duration.ofSeconds(10);

    /** How far a plan that is taking long has come; see {@link Attempt}. */
    public record Progress(
            long revision,
            Instant startedAt,
            String stage,
            double fraction,
            @Nullable Double bestW,
            int attempt) {}

    /** The records that changed nothing, and the latest of them, oldest first. */
    public record DeadLetters(long count, List<DeadLetter> latest) {}

    /** A record that could not be applied or planned. */
    public record DeadLetter(
            long revision, Instant time, @Nullable String author, String cause) {}

    static Status of(NetworkView network, Instant now) {
        NetworkState state = network.state();
        Scenario scenario = network.scenario();
        PublishedPlan plan = network.published();
        List<DeadLetter> rejected = state.rejections().stream()
                .map(event -> new DeadLetter(event.revision(), event.at(), event.by(), event.cause()))
                .toList();
        return new Status(
                network.id(),
                scenario.name(),
                scenario.nodes().size(),
                scenario.links().size(),
                scenario.demands().size(),
                scenario.totalGbps(),
                state.options().strategy(),
                state.options().effort(),
                state.options().seed(),
                state.acceptedRevision(),
                state.changedBy(),
                plan == null ? null : plan.revision(),
                plan == null ? null : plan.at(),
                plan == null ? null : ageSeconds(plan.at(), now),
                network.pending(),
                plan == null ? null : plan.plan().power().totalW(),
                Demo.AUTHOR.equals(state.changedBy()),
                new DeadLetters(state.deadLetters(), rejected),
                progress(network, now),
                state.measuredAt(),
                ageSeconds(state.measuredAt(), now));
    }

    private static @Nullable Double ageSeconds(@Nullable Instant time, Instant now) {
        return time == null ? null : Math.max(0, Duration.between(time, now).toMillis() / 1e3);
    }

    private static @Nullable Progress progress(NetworkView network, Instant now) {
        Attempt attempt = network.attempt();
        if (attempt == null
                || !network.pending()
                || network.covers(attempt.revision())
                || attempt.updatedAt().plus(PROGRESS_LASTS).isBefore(now)) {
            return null;
        }
        return new Progress(
                attempt.revision(),
                attempt.startedAt(),
                attempt.stage(),
                attempt.fraction(),
                attempt.bestW(),
                attempt.number());
    }
}
