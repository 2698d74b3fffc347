package io.wattpath.systemtests.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;

/** A gateway's routes under /api/v1, with the headers that every request carries. */
final class Api {
    static final String TRIANGLE = """
            {"name": "triangle", "nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}],
             "links": [{"from": "A", "to": "B", "km": 100}, {"from": "B", "to": "C", "km": 100}, {"from": "A", "to": "C", "km": 300}],
             "demands": [{"from": "A", "to": "B", "gbps": 100}]}""";
    static final String CUT = "{\"links\": [{\"id\": \"A-B\", \"down\": true}]}";

    private final Service gateway;
    private final String[] headers;

    Api(Service gateway, String... headers) {
        this.gateway = gateway;
        this.headers = headers;
    }

    static String rate(String from, String to, double gbps) {
        return "{\"demands\": [{\"from\": \"%s\", \"to\": \"%s\", \"gbps\": %s}]}".formatted(from, to, gbps);
    }

    HttpResponse<String> send(String method, String path, String body) {
        return gateway.send(method, "/api/v1" + path, body, headers);
    }

    JsonNode get(String path) {
        return json(send("GET", path, ""), 200);
    }

    /** Returns the revision. */
    long change(String method, String path, String body) {
        return json(send(method, path, body), 202).get("revision").asLong();
    }

    /** Asks again for as long as the gateway says to. */
    JsonNode plan(String network, long revision) {
        return json(
                Wait.until("revision " + revision + " is planned")
                        .until(
                                () -> send("GET", "/networks/" + network + "/plan?revision=" + revision, ""),
                                answer -> answer.statusCode() != 204),
                200);
    }

    /** Creates the triangle and waits for its plan. */
    long planned(String network) {
        long revision = change("PUT", "/networks/" + network, TRIANGLE);
        plan(network, revision);
        return revision;
    }

    static JsonNode json(HttpResponse<String> answer, int status) {
        assertThat(answer.statusCode())
                .as("%s %s: %s", answer.request().method(), answer.uri(), answer.body())
                .isEqualTo(status);
        try {
            return Json.mapper().readTree(answer.body());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the detail of what must be a problem. */
    static String problem(HttpResponse<String> answer, int status) {
        JsonNode problem = json(answer, status);
        assertThat(answer.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        return problem.get("detail").asText();
    }
}
