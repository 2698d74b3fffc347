package io.wattpath.planner;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * How to plan. The same scenario and options give the same plan, whatever {@code threads} is.
 *
 * @param previous the plan that is lit; the new plan carries its change from it
 * @param afresh plan as if nothing were lit, and use {@code previous} only for ids and the change
 * @param maxChanges the most lightpaths and fibres that may differ from {@code previous}; null for no limit
 */
public record PlanOptions(
        Strategy strategy,
        Effort effort,
        long seed,
        int threads,
        @Nullable Plan previous,
        boolean afresh,
        @Nullable Integer maxChanges) {
    public PlanOptions {
        if (threads < 1) {
            throw new InvalidInputException("threads", "must be at least 1, got " + threads);
        }
        if (maxChanges != null && maxChanges < 0) {
            throw new InvalidInputException("maxChanges", "must be at least 0, got " + maxChanges);
        }
    }

    public PlanOptions(
            Strategy strategy, Effort effort, long seed, int threads, @Nullable Plan previous, boolean afresh) {
        this(strategy, effort, seed, threads, previous, afresh, null);
    }

    public static PlanOptions defaults() {
        return new PlanOptions(
                Strategy.ENERGY, Effort.NORMAL, 1, Runtime.getRuntime().availableProcessors(), null, false);
    }

    public PlanOptions withStrategy(Strategy value) {
        return new PlanOptions(value, effort, seed, threads, previous, afresh, maxChanges);
    }

    public PlanOptions withEffort(Effort value) {
        return new PlanOptions(strategy, value, seed, threads, previous, afresh, maxChanges);
    }

    public PlanOptions withSeed(long value) {
        return new PlanOptions(strategy, effort, value, threads, previous, afresh, maxChanges);
    }

    public PlanOptions withThreads(int value) {
        return new PlanOptions(strategy, effort, seed, value, previous, afresh, maxChanges);
    }

    public PlanOptions withPrevious(@Nullable Plan value) {
        return new PlanOptions(strategy, effort, seed, threads, value, afresh, maxChanges);
    }

    public PlanOptions withAfresh(boolean value) {
        return new PlanOptions(strategy, effort, seed, threads, previous, value, maxChanges);
    }

    public PlanOptions withMaxChanges(@Nullable Integer value) {
        return new PlanOptions(strategy, effort, seed, threads, previous, afresh, value);
    }
}
