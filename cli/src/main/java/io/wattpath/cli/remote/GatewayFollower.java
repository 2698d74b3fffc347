package io.wattpath.cli.remote;

import io.wattpath.operations.replay.Replay;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a trace on a running pipeline: sends each step, and waits for its plan before the next. */
public final class GatewayFollower implements Replay.Follower {
    private final GatewayClient gateway;
    private final PlanOptions options;
    private boolean loaded;

    public GatewayFollower(GatewayClient gateway, PlanOptions options) {
        this.gateway = gateway;
        this.options = options;
    }

    @Override
    public Plan follow(Scenario scenario, List<RateChange> changes) {
        return send(scenario, changes, null);
    }

    @Override
    public Plan follow(Scenario scenario, List<RateChange> changes, Instant time) {
        return send(scenario, changes, time);
    }

    private Plan send(Scenario scenario, List<RateChange> changes, @Nullable Instant time) {
        long revision = loaded ? gateway.setRates(changes, time) : gateway.put(scenario, options);
        loaded = true;
        return gateway.plan(revision);
    }
}
