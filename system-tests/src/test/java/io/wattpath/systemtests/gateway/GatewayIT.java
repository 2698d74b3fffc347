package io.wattpath.systemtests.gateway;

import static io.wattpath.systemtests.gateway.Api.CUT;
import static io.wattpath.systemtests.gateway.Api.TRIANGLE;
import static io.wattpath.systemtests.gateway.Api.json;
import static io.wattpath.systemtests.gateway.Api.problem;
import static io.wattpath.systemtests.gateway.Api.rate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.events.NetworkEvent;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import io.wattpath.systemtests.SharedPipeline;
import java.io.EOFException;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Two gateways before a whole pipeline. */
@ExtendWith(SharedPipeline.Resolver.class)
class GatewayIT {
    private static Pipeline pipeline;
    private static Service first;
    private static Service second;
    private static Api one;
    private static Api other;

    @BeforeAll
    static void start(SharedPipeline shared) {
        pipeline = shared.pipeline();
        first = shared.gateway();
        second = shared.limitedGateway();
        one = new Api(first, "Content-Type", "application/x-www-form-urlencoded");
        other = new Api(second);
    }

    @Test
    void changesThroughEitherGatewayComeBackAsOneValidPlan() {
        one.change("PUT", "/networks/both", TRIANGLE);
        other.change("POST", "/networks/both/traffic", rate("B", "C", 250));
        long revision = one.change("POST", "/networks/both/links", CUT);

        JsonNode answer = one.plan("both", revision);

        assertThat(other.get("/networks/both/plan")).isEqualTo(answer);
        Scenario scenario = ScenarioJson.read(
                NamedBytes.of("scenario", other.get("/networks/both").toString()));
        Plan plan = PlanJson.read(NamedBytes.of("plan", answer.toString()));
        assertThat(scenario.totalGbps()).isEqualTo(350);
        assertThat(scenario.links().get(0).down()).isTrue();
        assertThat(PlanCheck.check(scenario, plan).faults()).isEmpty();
        JsonNode snapshot = other.get("/networks/both/snapshot");
        assertThat(snapshot.get("plan")).isEqualTo(answer);
        assertThat(snapshot.at("/status/pending").asBoolean(true)).isFalse();
        assertThat(other.get("/networks").findValuesAsText("id")).contains("both");
        assertThat(other.send("GET", "/networks/both/plan?revision=999999", "").statusCode())
                .isEqualTo(204);
        assertThat(second.metrics().values("wattpath_gateway_waiting_requests")).containsExactly(0.0);
    }

    @Test
    void aChangeIsCheckedAgainstWhatTheOtherGatewayHasJustAccepted() {
        for (int i = 0; i < 10; i++) {
            one.change("PUT", "/networks/raced?strategy=shortest", TRIANGLE.replace("\"C\"", "\"C" + i + "\""));
            other.change("POST", "/networks/raced/traffic", rate("A", "C" + i, 10));
            other.change("DELETE", "/networks/raced", "");
            problem(one.send("POST", "/networks/raced/traffic", rate("A", "B", 10)), 404);
        }
    }

    @Test
    void badInputIsNamedAndChangesNothing() {
        long revision = one.change("PUT", "/networks/strict", TRIANGLE);

        assertThat(json(one.send("POST", "/networks/strict/traffic", rate("A", "Zed", -1)), 400)
                        .findValuesAsText("place"))
                .containsExactly("demands[0].to", "demands[0].gbps");
        assertThat(problem(one.send("POST", "/networks/strict/traffic", "{\"demands\""), 400))
                .contains("broken JSON");
        assertThat(problem(one.send("POST", "/networks/strict/links", CUT.replace("A-B", "A-b")), 400))
                .contains("did you mean \"A-B\"");
        assertThat(problem(one.send("PUT", "/networks/strict", "from,to,km\nA,B,-5\n"), 400))
                .contains(":2");
        problem(one.send("PUT", "/networks/no%20spaces", TRIANGLE), 400);
        problem(one.send("GET", "/networks/strict/plan?revision=soon", ""), 400);
        problem(one.send("POST", "/networks/strict", ""), 405);
        problem(one.send("GET", "/nothing", ""), 404);

        assertThat(other.get("/networks/strict/status").get("acceptedRevision").asLong())
                .isEqualTo(revision);
    }

    @Test
    void filesAreRecognisedByContent() {
        JsonNode accepted =
                json(one.send("PUT", "/networks/files?strategy=paper", "from,to,km\nA,B,100\nB,C,80\n"), 202);
        assertThat(accepted.get("warnings").toString()).contains("has no traffic");

        one.change("POST", "/networks/files/traffic", "src;dst;Gb/s\nA;B;10,5\nB;C;20\n");
        one.change("POST", "/networks/files/traffic", "from,to,gbps\nA,B,0\nC,A,1\n");
        assertThat(other.get("/networks/files/status").get("offeredGbps").asDouble())
                .isEqualTo(21);

        one.change("PUT", "/networks/files/traffic", "from,to,gbps\nA,C,7\n");
        JsonNode status = other.get("/networks/files/status");
        assertThat(status.get("offeredGbps").asDouble()).isEqualTo(7);
        assertThat(status.get("strategy").asText()).isEqualTo("paper");
    }

    @Test
    void aLateRetryDoesNotUndoANewerChange() {
        Api keyed = new Api(second, "Idempotency-Key", "once");
        one.change("PUT", "/networks/retried", TRIANGLE);
        keyed.change("POST", "/networks/retried/traffic", rate("A", "B", 1));
        one.change("POST", "/networks/retried/traffic", rate("A", "B", 2));

        long revision = keyed.change("POST", "/networks/retried/traffic", rate("A", "B", 1));

        assertThat(one.plan("retried", revision).at("/statistics/carriedGbps").asDouble())
                .isEqualTo(2);
    }

    @Test
    void aWhatIfShowsTheDifferenceAndAppliesNothing() {
        long revision = one.planned("tried");

        JsonNode whatIf = json(one.send("POST", "/networks/tried/what-if", CUT), 200);

        assertThat(whatIf.get("baseRevision").asLong()).isEqualTo(revision);
        assertThat(whatIf.at("/plan/change/deltaW").asDouble()).isPositive();
        assertThat(whatIf.at("/plan/lightpaths").toString()).doesNotContain("\"A-B\"");
        assertThat(one.get("/networks/tried/status").get("acceptedRevision").asLong())
                .isEqualTo(revision);
        assertThat(problem(other.send("POST", "/networks/tried/what-if", CUT), 429))
                .contains("what-ifs");
    }

    @Test
    void explainsAndExportsThePlan() {
        long revision = one.planned("shown");
        String lightpath =
                one.get("/networks/shown/plan").at("/lightpaths/0/id").asText();

        assertThat(one.get("/networks/shown/explain?lightpath=" + lightpath)
                        .at("/explanation/links/0/link")
                        .asText())
                .isEqualTo("A-B");
        assertThat(one.get("/networks/shown/explain?demand=A%3EB")
                        .at("/explanation/carriedGbps")
                        .asDouble())
                .isEqualTo(100);
        problem(one.send("GET", "/networks/shown/explain?demand=none", ""), 404);
        var audited = one.get("/networks/shown/audit?apply=all&revision=" + revision);
        assertThat(audited.at("/plan/power/totalW").asDouble())
                .isPositive()
                .isLessThanOrEqualTo(audited.at("/audit/power/totalW").asDouble());
        problem(one.send("GET", "/networks/shown/audit?apply=99", ""), 400);
        problem(one.send("GET", "/networks/shown/audit?revision=" + (revision + 1), ""), 409);
        Map.of(
                        "export?format=csv",
                        "lightpaths.csv",
                        "export?format=xlsx",
                        "xl/workbook.xml",
                        "export?format=gnpy",
                        "requests.json",
                        "export?format=openconfig",
                        ".json",
                        "report",
                        "triangle")
                .forEach((route, content) -> {
                    HttpResponse<String> file = one.send("GET", "/networks/shown/" + route, "");
                    assertThat(file.headers().firstValue("Content-Disposition").orElse(file.body()))
                            .contains("shown-r" + revision);
                    assertThat(file.body().contains(content)).as(route).isTrue();
                });
        assertThat(problem(
                        one.send(
                                "POST", "/networks/shown/export?format=openconfig", "mode,operational-mode\nother,7\n"),
                        400))
                .contains("mode");
        problem(one.send("GET", "/networks/shown/export?format=pdf", ""), 400);
    }

    @Test
    void aBadRecordFromAnotherProducerShowsInTheStatus() {
        long good = one.planned("fed");

        long bad = pipeline.kafka().send("fed", NetworkEvent.traffic(List.of(RateChange.of("A", "Zed", 1))));

        assertThat(problem(one.send("GET", "/networks/fed/plan?revision=" + bad, ""), 409))
                .contains("Zed");
        JsonNode status = other.get("/networks/fed/status");
        assertThat(status.at("/deadLetters/latest/0/cause").asText()).contains("Zed");
        assertThat(status.get("plannedRevision").asLong()).isEqualTo(good);
    }

    @Test
    void theStreamFollowsCatchesUpAndEndsWithItsNetwork() throws IOException {
        long created = one.planned("live");
        long cut;
        try (EventStream stream = new EventStream(second, "live")) {
            assertThat(stream.next("plan").get("revision").asLong()).isEqualTo(created);
            cut = one.change("POST", "/networks/live/links", CUT);
            assertThat(stream.next("plan").get("revision").asLong()).isEqualTo(cut);
        }
        one.plan("live", one.change("POST", "/networks/live/traffic", rate("B", "C", 10)));
        long latest = one.change("POST", "/networks/live/optimise", "");
        one.plan("live", latest);

        try (EventStream behind = new EventStream(second, "live", "Last-Event-ID: " + cut);
                EventStream current = new EventStream(second, "live", "Last-Event-ID: " + latest)) {
            assertThat(behind.next("plan").get("revision").asLong()).isEqualTo(latest);
            assertThat(current.next().name()).isEqualTo("status");
            one.change("DELETE", "/networks/live", "");
            assertThat(current.next("deleted").get("id").asText()).isEqualTo("live");
            assertThatThrownBy(current::next).isInstanceOf(EOFException.class);
        }
        Wait.until("every place is free").until(() -> second.metrics().sum("wattpath_gateway_stream_clients") == 0);
    }

    @Test
    void onLoopbackOtherSitesAreTurnedAway() throws IOException {
        problem(new Api(first, "Origin", "http://other.example").send("PUT", "/networks/cross-site", TRIANGLE), 403);
        problem(one.send("GET", "/networks/cross-site", ""), 404);
        new Api(first, "Origin", first.uri("").toString()).change("PUT", "/networks/own", TRIANGLE);
        try (EventStream rebound = new EventStream(first, "own", "Host: other.example")) {
            assertThat(rebound.status).isEqualTo(403);
        }
        assertThat(first.get("/")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
    }
}
