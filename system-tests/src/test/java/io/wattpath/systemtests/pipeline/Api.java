package io.wattpath.systemtests.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.planner.network.Scenario;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;

/** One network, through one gateway. */
record Api(Service gateway, String network) {
    /** Returns the revision. */
    long loadCost239() {
        return accepted(gateway.send("PUT", path("?example=cost239-18&effort=fast"), ""));
    }

    long change(String method, String suffix, String body) {
        return accepted(send(method, suffix, body));
    }

    HttpResponse<String> send(String method, String suffix, String body) {
        return gateway.send(method, path(suffix), body.replace('\'', '"'));
    }

    long setDown(String link, boolean down) {
        return change("POST", "/links", "{'links': [{'id': '%s', 'down': %s}]}".formatted(link, down));
    }

    /** The scenario of the plan that covers a revision. */
    Scenario awaitScenario(long revision) {
        awaitPlan(revision);
        return Json.mapper().convertValue(json("/snapshot").get("scenario"), Scenario.class);
    }

    long delete() {
        return accepted(gateway.send("DELETE", path(""), ""));
    }

    long setParisToLondon(double gbps) {
        return accepted(tryParisToLondon(gbps));
    }

    HttpResponse<String> tryParisToLondon(double gbps) {
        return gateway.send(
                "POST",
                path("/traffic"),
                "{\"demands\": [{\"from\": \"Paris\", \"to\": \"London\", \"gbps\": " + gbps + "}]}");
    }

    JsonNode awaitPlan(long revision) {
        return parse(Wait.until("the gateway has revision " + revision)
                .until(() -> get("/plan?revision=" + revision), response -> response.statusCode() == 200));
    }

    /** Without the one field that changes by itself. */
    JsonNode status() {
        return ((ObjectNode) json("/status")).without("planAgeSeconds");
    }

    JsonNode json(String suffix) {
        HttpResponse<String> response = get(suffix);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return parse(response);
    }

    HttpResponse<String> get(String suffix) {
        return gateway.get(path(suffix));
    }

    private String path(String suffix) {
        return "/api/v1/networks/" + network + suffix;
    }

    private static long accepted(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(202);
        return parse(response).get("revision").asLong();
    }

    static JsonNode parse(HttpResponse<String> response) {
        try {
            return Json.mapper().readTree(response.body());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
