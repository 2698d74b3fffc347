package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "power"             | "watts"                                | 1: power: is missing
            "groomingW": 0      | "groomingW": null                      | 1: power.groomingW: is missing
            "tool": "other"     | "revision": 1.5                        | 1: revision: must be a whole number, got "1.5"
            "tool": "other"     | "blocked": {}                          | 1: blocked: must be a list, got an object
            "tool": "other"     | "blocked": ""                          | 1: blocked: must be a list, got ""
            "tool": "other"     | "blocked": [7]                         | 1: blocked[0]: must be an object, got "7"
            "tool": "other"     | "blocked": [null]                      | 1: blocked[0]: is missing
            "tool": "other"     | "formatVersion": 0                     | 1: formatVersion: must be from 1 to 3, got 0
            "tool": "other"     | "parameters": {"catalogue[9]": 1}      | 1: parameters.catalogue[9]: unknown parameter
            "totalW": 2         | "totalW": "low"                        | 2: bounds.totalW: must be a number, got "low"
            "seconds": 4}       | "s": 4}, "parameters": {"spanKm": -1}  | 2: parameters.spanKm: must be from
            "id": "a"           | "id": ["a"]                            | 3: lightpaths[0].id: must be text, got a list
            ["A", "B"]          | "A,B"                                  | 3: lightpaths[0].route: must be a list, got "A,B"
            ["A", "B"]          | ["A", {}]                              | 3: lightpaths[0].route[1]: must be text, got an object
            ["A", "B"]          | ["A", null]                            | 3: lightpaths[0].route[1]: is missing
            "mode": "m"         | "modulation": 2.5                      | 3: lightpaths[0].modulation: must be a whole number
            "snrDb": 20         | "snrDb": ""                            | 4: lightpaths[0].snrDb: must be a number, got ""
            "snrDb": 20         | "snrDb": 1e999                         | 4: lightpaths[0].snrDb: must be a number, got "1e999"
            "snrDb": 20         | "snrDb": 20, "snrDb": 21               | 4: lightpaths[0].snrDb: is given twice
            "snrDb": 20         | "snrDb": 20,                           | 4: broken JSON at column
            """)
    void aFaultIsNamedWithItsLineAndField(String sound, String broken, String fault) {
        NamedBytes file = NamedBytes.of("plan.json", MINIMAL.replace(sound, broken));
        assertThat(faults(() -> PlanJson.read(file)))
                .singleElement(STRING)
                .startsWith("plan.json:" + fault)
                .doesNotContain("java", "jackson", "io.wattpath");
    }

    @Test
    void everyFaultyItemIsNamedWithAllThatItLacks() {
        NamedBytes file = NamedBytes.of("plan.json", MINIMAL.replace("\"tool\": \"other\"", """
                "awake": [{"link": "l"}],
                "blocked": [{"demand": "d", "gbps": 1, "reason": "r", "proven": 1}],
                "fibres": [{"state": "lti"}]"""));
        assertThat(faults(() -> PlanJson.read(file)))
                .satisfiesExactly(
                        fault -> assertThat(fault).isEqualTo("plan.json:1: awake[0].from: is missing"),
                        fault -> assertThat(fault).isEqualTo("plan.json:1: awake[0].to: is missing"),
                        fault -> assertThat(fault).startsWith("plan.json:2: blocked[0].proven: must be true or false"),
                        fault -> assertThat(fault).startsWith("plan.json:3: fibres[0].state: unknown value \"lti\""));
    }

    @Test
    void takesNumbersAndCausesAsOtherToolsWriteThem() {
        Plan plan = PlanJson.read(NamedBytes.of(
                "plan.json",
                MINIMAL.replace("\"mode\": \"m\"", "\"modulation\": 4.0").replace("\"tool\": \"other\"", """
                        "origin": "other", "blocked": [{"demand": 7, "gbps": "1", "reason": "r", "cause": "budget"}]""")));
        assertThat(plan.lightpaths().get(0).modulation()).isEqualTo(4);
        assertThat(plan.origin()).isNull();
        assertThat(plan.blocked()).containsExactly(new Blocked("7", 1, "r", null, null, null));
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
