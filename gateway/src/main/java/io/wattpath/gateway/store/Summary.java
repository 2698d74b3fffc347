package io.wattpath.gateway.store;

import io.wattpath.events.Cause;
import io.wattpath.events.HistoryEntry;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.PublishedPlan;
import io.wattpath.formats.json.EnumWords;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Saving;
import io.wattpath.planner.plan.Statistics;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One plan of a network's history.
 *
 * @param author who made the events that it folds together, parted by commas
 * @param churn the share of its lightpaths that were set up or retuned
 * @param stepsLeftOut of the change's steps, how many are not listed here
 * @param reason the cause in one line, or for a plan that was stored with no cause the types of its events
 */
public record Summary(
        long revision,
        Instant time,
        @Nullable String author,
        int events,
        List<NetworkEvent.Type> types,
        double offeredGbps,
        int lightpaths,
        @Nullable Double churn,
        Power power,
        @Nullable Saving saving,
        @Nullable Statistics statistics,
        @Nullable Change change,
        int stepsLeftOut,
        @Nullable Cause cause,
        @Nullable String reason) {
    /** For a plan whose entry has expired or is yet to be read, and whose events are therefore unknown. */
    static Summary of(PublishedPlan plan) {
        return withoutSteps(HistoryEntry.of(plan, List.of(), null));
    }

    static Summary whole(HistoryEntry entry) {
        return of(entry, entry.change(), entry.stepsLeftOut());
    }

    static Summary withoutSteps(HistoryEntry entry) {
        Change change = entry.change();
        if (change == null) {
            return whole(entry);
        }
        Change counts = change.withSteps(List.of());
        return of(entry, counts, entry.stepsLeftOut() + change.steps().size());
    }

    private static Summary of(HistoryEntry entry, @Nullable Change change, int stepsLeftOut) {
        Double churn =
                change == null ? null : (double) (change.setUp() + change.retuned()) / Math.max(1, entry.lightpaths());
        return new Summary(
                entry.revision(),
                entry.at(),
                entry.by().isEmpty() ? null : String.join(", ", entry.by()),
                entry.events(),
                entry.types(),
                entry.offeredGbps(),
                entry.lightpaths(),
                churn,
                entry.power(),
                entry.saving(),
                entry.statistics(),
                change,
                stepsLeftOut,
                entry.cause(),
                reason(entry));
    }

    private static @Nullable String reason(HistoryEntry entry) {
        Cause cause = entry.cause();
        if (cause != null) {
            return cause.describe();
        }
        return entry.types().isEmpty()
                ? null
                : entry.types().stream().map(EnumWords::of).collect(Collectors.joining(", "));
    }

    /** Whether anything but traffic led to it. */
    boolean isLandmark() {
        return types.stream().anyMatch(type -> type != NetworkEvent.Type.TRAFFIC && type != NetworkEvent.Type.DEMANDS);
    }
}
