package io.wattpath.systemtests.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.systemtests.SharedPipeline;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A network whose routers must carry all its traffic at once after any cut. */
@ExtendWith(SharedPipeline.Resolver.class)
class BackboneIT {
    /** Every node has three links, so no two cuts part them. */
    private static final String MESH = """
            {"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}, {"id": "D"}],
             "links": [{"from": "A", "to": "B", "km": 80}, {"from": "B", "to": "C", "km": 90}, {"from": "C", "to": "D", "km": 80},
                       {"from": "A", "to": "D", "km": 70}, {"from": "A", "to": "C", "km": 120}, {"from": "B", "to": "D", "km": 130}],
             "demands": [{"from": "A", "to": "B", "gbps": 500}, {"from": "C", "to": "D", "gbps": 200}],
             "metrics": [{"from": "A", "to": "B", "metric": 50}]}
            """;

    @Test
    void isPlannedLosesALinkAndIsPlannedAgainWithRoomForTheNextCut(SharedPipeline shared) {
        Api api = new Api(shared.gateway(), "backbone");
        JsonNode first = api.awaitPlan(api.change("PUT", "?profile=backbone&effort=fast", MESH));
        assertThat(first.at("/saving/baseline").asText()).isEqualTo("hop-by-hop");
        assertEveryCutIsCarriedAtOnce(api, 6);

        assertRefused(api.send("POST", "/optimise?strategy=paper", ""), "paper cannot plan under ipRouting igp");
        assertRefused(api.send("PUT", "?profile=backbone&strategy=paper", MESH), "paper cannot plan");
        assertRefused(api.send("PATCH", "", "{'protection': {'A>B': '1+1'}}"), "has its own protection");
        assertRefused(api.send("PUT", "/traffic", "from,to,gbps,maxDelayMs\nA,B,100,5\n"), "has its own maxDelayMs");

        long cut = api.setDown("A-B", true);
        JsonNode repaired = api.awaitPlan(cut);
        assertThat(repaired.get("blocked")).isEmpty();
        assertThat(repaired.get("flows").findValues("unprotected")).isEmpty();
        assertEveryCutIsCarriedAtOnce(api, 5);
        assertThat(api.awaitScenario(cut).metrics()).hasSize(1);
        assertThat(api.status().at("/deadLetters/count").asInt()).isZero();
        new Published(shared.pipeline().kafka(), api.network()).assertConsistent();

        assertThat(api.json("/audit").at("/audit/cuts/afterAll/losing").asInt(-1))
                .isZero();
        assertThat(api.json("/audit?ignoreCuts=true").at("/audit/cuts/ignored").asBoolean())
                .isTrue();
        assertRefused(api.get("/audit?ignoreCuts=yes"), "must be true or false");
    }

    private static void assertEveryCutIsCarriedAtOnce(Api api, int cuts) {
        assertThat(api.json("/first-second").findValues("atOnce")).hasSize(cuts).allSatisfy(atOnce -> {
            assertThat(atOnce.get("carriedGbps").asDouble()).isEqualTo(700);
            assertThat(atOnce.at("/fullest/gbps").asDouble())
                    .isLessThanOrEqualTo(
                            0.95 * atOnce.at("/fullest/capacityGbps").asDouble() + 1e-3);
        });
    }

    private static void assertRefused(HttpResponse<String> answer, String cause) {
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(400);
        assertThat(answer.body()).contains(cause);
    }
}
