package io.wattpath.events;

import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Saving;
import io.wattpath.planner.plan.Statistics;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One published plan in brief; the value on {@link Topic#HISTORY}.
 *
 * @param events how many events were folded into the plan
 * @param types of those events, each once
 * @param by who made them, each once, and at most twenty
 * @param change from the plan before, with at most {@value #STEPS_KEPT} steps; null for a network's first plan
 * @param cause null in the first release's records
 */
public record HistoryEntry(
        String network,
        long revision,
        Instant at,
        int events,
        List<NetworkEvent.Type> types,
        List<String> by,
        double offeredGbps,
        int lightpaths,
        Power power,
        @Nullable Saving saving,
        @Nullable Statistics statistics,
        @Nullable Change change,
        int stepsLeftOut,
        @Nullable Cause cause)
        implements Versioned {
    public static final int STEPS_KEPT = 1_000;

    private static final int AUTHORS_KEPT = 20;

    /** An older reader would take a backbone's baseline for shortest paths, and does not know its switch-overs. */
    @Override
    public int formatVersion() {
        if (saving != null && saving.baseline() != null) {
            return ROUTERS_VERSION;
        }
        return types.stream()
                .mapToInt(NetworkEvent.Type::formatVersion)
                .reduce(Versioned.super.formatVersion(), Math::max);
    }

    public static HistoryEntry of(PublishedPlan published, List<NetworkEvent> events, @Nullable Cause cause) {
        Plan plan = published.plan();
        Change change = plan.change();
        return new HistoryEntry(
                published.network(),
                published.revision(),
                published.at(),
                events.size(),
                events.stream().map(NetworkEvent::type).distinct().toList(),
                events.stream()
                        .map(NetworkEvent::by)
                        .filter(Objects::nonNull)
                        .distinct()
                        .limit(AUTHORS_KEPT)
                        .toList(),
                published.scenario().totalGbps(),
                plan.lightpaths().size(),
                plan.power(),
                plan.saving(),
                plan.statistics(),
                change == null ? null : shortened(change),
                change == null ? 0 : Math.max(0, change.steps().size() - STEPS_KEPT),
                cause);
    }

    private static Change shortened(Change change) {
        return change.withSteps(change.steps().stream().limit(STEPS_KEPT).toList());
    }
}
