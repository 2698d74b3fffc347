package io.wattpath.events;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.wattpath.planner.Effort;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Strategy;
import org.jspecify.annotations.Nullable;

/** How a network is planned. */
public record NetworkOptions(Strategy strategy, Effort effort, long seed) {
    /** Those of the command line. */
    public static final NetworkOptions DEFAULT = of(null, null, null);

    /** Takes the default for whatever is null. */
    @JsonCreator
    public static NetworkOptions of(
            @JsonProperty("strategy") @Nullable Strategy strategy,
            @JsonProperty("effort") @Nullable Effort effort,
            @JsonProperty("seed") @Nullable Long seed) {
        PlanOptions defaults = PlanOptions.defaults();
        return new NetworkOptions(
                strategy == null ? defaults.strategy() : strategy,
                effort == null ? defaults.effort() : effort,
                seed == null ? defaults.seed() : seed);
    }

    public PlanOptions toPlanOptions() {
        return PlanOptions.defaults().withStrategy(strategy).withEffort(effort).withSeed(seed);
    }
}
