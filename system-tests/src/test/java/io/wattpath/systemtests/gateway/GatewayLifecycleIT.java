package io.wattpath.systemtests.gateway;

import static io.wattpath.systemtests.gateway.Api.CUT;
import static io.wattpath.systemtests.gateway.Api.TRIANGLE;
import static io.wattpath.systemtests.gateway.Api.json;
import static io.wattpath.systemtests.gateway.Api.problem;
import static io.wattpath.systemtests.gateway.Api.rate;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import java.net.http.HttpResponse;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Two gateways through the demo and then kills. The first runs the demo, and is ready only when the others are. */
@Tag("slow")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GatewayLifecycleIT {
    private static Pipeline pipeline;
    private static Service tpa;
    private static Service first;
    private static Service second;
    private static Api one;
    private static Api other;

    @BeforeAll
    static void start() {
        pipeline = Pipeline.start("gateway-lifecycle");
        Service rgo = pipeline.add(Service.Kind.RGO);
        tpa = pipeline.add(Service.Kind.TPA);
        first = pipeline.add(
                Service.Kind.GATEWAY,
                Map.of(
                        "WATTPATH_READY_URLS",
                        rgo.uri("/q/health/ready") + "," + tpa.uri("/q/health/ready"),
                        "WATTPATH_DEMO_ENABLED",
                        "true",
                        "WATTPATH_DEMO_STEP",
                        "0.2s"));
        second = pipeline.add(Service.Kind.GATEWAY);
        one = new Api(first);
        other = new Api(second);
        pipeline.awaitReady();
    }

    @AfterAll
    static void stop() {
        pipeline.close();
    }

    @Test
    @Order(1)
    void theDemoRunsUntilSomeoneChangesItsNetwork() {
        assertThat(other.get("/networks/cost239/status").get("synthetic").asBoolean())
                .isTrue();
        Wait.until("the day advances")
                .until(() ->
                        other.get("/networks/cost239/history").get("history").size() > 1);
        assertThat(json(one.send("POST", "/demo/pause", ""), 200)
                        .get("pausedBecause")
                        .asText())
                .isEqualTo("requested");
        assertThat(json(one.send("POST", "/demo/resume", ""), 200).get("state").asText())
                .isEqualTo("running");

        long revision = one.change("POST", "/networks/cost239/traffic", rate("Paris", "London", 901));

        assertThat(one.get("/demo").get("pausedBecause").asText()).isEqualTo("changed");
        one.plan("cost239", revision);
        assertThat(other.get("/networks/cost239/status").get("acceptedRevision").asLong())
                .isEqualTo(revision);
        assertThat(other.get("/demo").toString()).isEqualTo("{\"state\":\"off\"}");
        problem(other.send("POST", "/demo/pause", ""), 409);
        // The demo's other network would keep the pipeline busy under the remaining tests.
        json(one.send("POST", "/demo/pause", ""), 200);
    }

    @Test
    @Order(2)
    void aRestartedGatewayKnowsWhatTheOtherDoes() {
        one.planned("kept");
        long cut = one.change("POST", "/networks/kept/links", CUT);
        one.plan("kept", cut);
        one.planned("gone");
        one.change("DELETE", "/networks/gone", "");

        first.process().kill();
        first.awaitReady();

        assertThat(one.get("/networks/kept/history").get("history"))
                .hasSize(2)
                .isEqualTo(other.get("/networks/kept/history").get("history"));
        assertThat(one.get("/networks/kept/history/" + cut).findValuesAsText("action"))
                .contains("wake-fibre");
        assertThat(one.get("/networks/kept/status").get("changedBy").asText()).isEqualTo("local");
        problem(one.send("GET", "/networks/gone/plan", ""), 404);
        assertThat(one.get("/demo").get("pausedBecause").asText()).isEqualTo("changed");
    }

    @Test
    @Order(3)
    void isNotReadyWithoutThePipelineAndAnswers503WithoutTheBroker() {
        one.change("PUT", "/networks/away", TRIANGLE);
        tpa.process().kill();
        assertThat(first.isReady()).isFalse();
        assertThat(second.isReady()).isTrue();

        pipeline.broker().kill();

        HttpResponse<String> refused = other.send("POST", "/networks/away/traffic", rate("A", "B", 5));
        assertThat(problem(refused, 503)).contains("Kafka");
        assertThat(refused.headers().firstValue("Retry-After")).isPresent();
        Wait.until("it is not ready").until(() -> !second.isReady());
        assertThat(second.get("/q/health/live").statusCode()).isEqualTo(200);

        pipeline.broker().start();
        Wait.until("the retry is taken")
                .until(() -> other.send("POST", "/networks/away/traffic", rate("A", "B", 5))
                                .statusCode()
                        == 202);
        assertThat(Wait.until("the other gateway is back")
                        .until(() -> one.send("GET", "/networks/away/status", ""), answer -> answer.statusCode() == 200)
                        .body())
                .contains("\"offeredGbps\":5.0");
    }
}
