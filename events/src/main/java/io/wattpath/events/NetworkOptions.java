package io.wattpath.events;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.wattpath.formats.json.EnumWords;
import io.wattpath.planner.Effort;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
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

    /** Whether the strategy can plan under a scenario's rules. The paper's strategies know nothing of routers. */
    public boolean canPlan(Scenario scenario) {
        return strategy.plans(scenario);
    }

    /** Refuses what the planner would, so that the sender hears of it and the network keeps a strategy that works. */
    void requireCanPlan(Scenario scenario) {
        if (!canPlan(scenario)) {
            throw new InvalidInputException(
                    "strategy",
                    EnumWords.of(strategy) + " cannot plan under "
                            + (scenario.parameters().igp() ? "ipRouting igp" : "protection reroute with tunnels")
                            + "; upload or optimise the network with strategy energy");
        }
    }

    public PlanOptions toPlanOptions() {
        return PlanOptions.defaults().withStrategy(strategy).withEffort(effort).withSeed(seed);
    }
}
