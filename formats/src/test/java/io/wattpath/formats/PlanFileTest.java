package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.wattpath.formats.json.Json;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Bounds;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaResult;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanFileTest {
    private static final String MINIMAL = """
            {"power": {"transpondersW": 1, "groomingW": 0, "amplifiersW": 2, "totalW": 3}, "tool": "other",
             "statistics": {"seconds": 4}, "bounds": {"totalW": 2},
             "lightpaths": [{"id": "a", "route": ["A", "B"], "links": ["A-B"], "gbps": 3, "mode": "m",
                             "centerThz": 193.1, "launchDbm": 0, "snrDb": 20}],
             "flows": [{"demand": "A>B", "gbps": 3, "lightpaths": ["a"]}]}
            """;

    private record Event(Blocked.Cause cause, Instant time, String absent, Link link) {}

    @Test
    void everyDigitSurvivesTheFileAndTheMapper() throws JsonProcessingException {
        Plan plan = SamplePlan.PLAN;
        NamedBytes file = new NamedBytes("plan.json", PlanJson.write(plan));
        assertThat(PlanJson.read(file)).isEqualTo(plan);
        assertThat(Json.mapper().readValue(file.text(), Plan.class)).isEqualTo(plan);
        assertThat(Json.mapper().readTree(Json.mapper().writeValueAsString(plan)))
                .isEqualTo(Json.mapper().readTree(file.text()));
        assertThat(file.text())
                .startsWith("{\n  \"formatVersion\": 1,")
                .contains("\"cause\": \"no-spectrum\"")
                .doesNotContain("null", "\"backup\": []");
    }

    @Test
    void readsAnotherToolsPlan() {
        Plan plan = PlanJson.read(NamedBytes.of("plan.json", MINIMAL));
        assertThat(plan.flows()).containsExactly(new Flow("A>B", 3, List.of("a"), List.of()));
        assertThat(plan.bounds()).isEqualTo(new Bounds(2, null));
        assertThat(plan.statistics()).isNull();
        assertThat(plan.blocked()).isEmpty();
    }

    @Test
    void namesWhatAPlanLacks() {
        NamedBytes broken = NamedBytes.of(
                "plan.json", MINIMAL.replace("\"centerThz\": 193.1,", "").replace("\"demand\": \"A>B\",", ""));
        assertThat(faults(() -> PlanJson.read(broken)))
                .containsExactly(
                        "plan.json:3: lightpaths[0].centerThz: is missing", "plan.json:5: flows[0].demand: is missing");
        assertThat(faults(() -> PlanJson.read(Samples.file("scenario.json"))))
                .containsExactly("scenario.json: is a scenario, not a plan");
    }

    @Test
    void theMapperCarriesTheModelInsideOtherRecords() throws JsonProcessingException {
        Event event = new Event(Blocked.Cause.NO_ROUTE, Instant.EPOCH, null, Link.of("A", "B", 1));
        assertThat(Json.mapper().writeValueAsString(event))
                .isEqualTo(
                        "{\"cause\":\"no-route\",\"time\":\"1970-01-01T00:00:00Z\",\"link\":{\"from\":\"A\",\"to\":\"B\",\"km\":1}}");
        TpaJob job = new TpaJob(
                Profiles.parameters("operator"),
                List.of(event.link()),
                List.of(new TpaJob.Request(
                        "a",
                        List.of("A", "B"),
                        List.of("A-B"),
                        1,
                        null,
                        "m",
                        193.1,
                        true,
                        new TpaResult.Setting("a", "m", 0, 193.1, -1))),
                true);
        assertThat(Json.mapper().readValue(Json.mapper().writeValueAsString(job), TpaJob.class))
                .isEqualTo(job);
    }
}
