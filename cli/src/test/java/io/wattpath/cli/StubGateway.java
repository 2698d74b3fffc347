package io.wattpath.cli;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.Json;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.Effort;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A gateway with the one network {@code core}, which applies rates by the same rule as the real one. */
final class StubGateway extends StubServer {
    volatile Scenario network = ScenarioJson.read(NamedBytes.of("core", """
            {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
             "links": [{"from": "A", "to": "B", "km": 100}, {"from": "B", "to": "C", "km": 100}, {"from": "A", "to": "C", "km": 150}],
             "demands": [{"from": "A", "to": "B", "gbps": 100}, {"from": "B", "to": "C", "gbps": 100},
                         {"from": "C", "to": "A", "gbps": 100, "protection": "1+1"}]}"""));
    volatile String measuredAt = "";
    private long revision;

    String networkUrl() {
        return url() + "/api/v1/networks/core";
    }

    Map<String, Double> rates() {
        return network.demands().stream().collect(Collectors.toMap(Demand::id, Demand::gbps));
    }

    @Override
    Reply answer(String path, Map<String, String> query, String body) throws IOException {
        return switch (path.replace("/api/v1/networks/core", "")) {
            case "" -> ok(ScenarioJson.write(network));
            case "/status" -> new Reply(200, "{\"measuredAt\": \"" + measuredAt + "\"}");
            case "/plan" ->
                ok(PlanJson.write(new Planner()
                        .plan(network, PlanOptions.defaults().withEffort(Effort.FAST))
                        .withRevision(revision)));
            case "/traffic" -> {
                network = network.withTraffic(List.of(
                        Json.mapper().treeToValue(Json.mapper().readTree(body).get("demands"), RateChange[].class)));
                measuredAt = query.getOrDefault("measuredAt", measuredAt);
                yield new Reply(202, "{\"revision\": " + ++revision + "}");
            }
            default -> new Reply(404, "{\"detail\": \"there is no such network\"}");
        };
    }

    private static Reply ok(byte[] json) {
        return new Reply(200, new String(json, StandardCharsets.UTF_8));
    }
}
