package io.wattpath.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.wattpath.cli.io.Failure;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.Json;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.replay.Replay;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Follows a trace on a running pipeline: sends each step, and waits for its plan before the next. */
final class GatewayFollower implements Replay.Follower {
    private static final Duration PLAN_WITHIN = Duration.ofMinutes(10);

    private final GatewayClient gateway;
    private final PlanOptions options;
    private boolean loaded;

    GatewayFollower(GatewayClient gateway, PlanOptions options) {
        this.gateway = gateway;
        this.options = options;
    }

    @Override
    public Plan follow(Scenario scenario, List<RateChange> changes) {
        byte[] accepted = loaded ? gateway.send("POST", "/traffic", traffic(changes)) : load(scenario);
        loaded = true;
        long revision = revision(accepted);
        long startNanos = System.nanoTime();
        while (System.nanoTime() - startNanos < PLAN_WITHIN.toNanos()) {
            byte[] plan = gateway.send("GET", "/plan?revision=" + revision, new byte[0]);
            if (plan.length > 0) {
                return PlanJson.read(new NamedBytes(gateway.network() + "/plan", plan));
            }
        }
        throw new Failure("no plan for revision " + revision + " after " + PLAN_WITHIN.toMinutes() + " minutes; see "
                + gateway.network() + "/status");
    }

    private byte[] load(Scenario scenario) {
        String query = "?strategy=" + Words.of(options.strategy()) + "&effort=" + Words.of(options.effort()) + "&seed="
                + options.seed();
        return gateway.send("PUT", query, ScenarioJson.write(scenario));
    }

    private static byte[] traffic(List<RateChange> changes) {
        try {
            return Json.mapper().writeValueAsBytes(Map.of("demands", changes));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long revision(byte[] answer) {
        try {
            return Long.parseLong(
                    Json.mapper().readTree(answer).path("revision").asText());
        } catch (IOException | NumberFormatException e) {
            throw new Failure(gateway.network() + " answered with no revision; is it a Wattpath gateway?");
        }
    }
}
