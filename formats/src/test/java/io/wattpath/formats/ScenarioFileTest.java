package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static io.wattpath.formats.Samples.network;
import static io.wattpath.formats.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.wattpath.formats.json.Json;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScenarioFileTest {
    private final NamedBytes file = Samples.file("scenario.json");
    private final Scenario scenario = ScenarioJson.read(file);

    @Test
    void readsEveryRule() {
        assertThat(scenario.demands().get(0))
                .isEqualTo(new Demand("Köln>Lyon", "Köln", "Lyon", 600, 8.0, Protection.NODE_AND_RISK, 2));
        assertThat(scenario.links().get(1).reserved()).containsExactly(new FrequencyRange(193, 193.1));
        assertThat(scenario.links().get(2))
                .isEqualTo(
                        Link.of("spare", "Paris", "Lyon", 470).withOneWay(true).withDown(true));
        assertThat(scenario.parameters().catalogue())
                .containsExactly(new CatalogueMode("400ZR", 400, 59.84, 75, 19.2, 19));
    }

    @Test
    void writesALineForEachItemAndLeavesDefaultsOut() {
        assertThat(new NamedBytes("", ScenarioJson.write(scenario)).text()).isEqualToNormalizingNewlines(file.text());
    }

    @Test
    void yamlAndTheMapperGiveTheSameScenario() throws JsonProcessingException {
        assertThat(network(Samples.file("scenario.yaml"))).isEqualTo(scenario);
        assertThat(network(file)).isEqualTo(scenario);
        assertThat(Json.mapper().readValue(Json.mapper().writeValueAsString(scenario), Scenario.class))
                .isEqualTo(scenario);
    }

    @Test
    void reportsAllFaultsWithTheirLines() {
        assertThat(faults(NamedBytes.of("bad.json", """
                {"nodes": [{"id": "Paris"}, {"id": "London"}, {"id": "Paris"}],
                 "links": [{"from": "Paris", "to": "Londn", "km": "far"}],
                 "demands": [{"from": "Paris", "to": "London", "gbps": -1},
                             {"from": "London", "to": "Paris", "gbps": 1, "protecton": "1+1"}],
                 "parameters": {"bandGz": 1, "marginDb": 99}}
                """)))
                .containsExactly(
                        "bad.json:1: nodes[2].id: \"Paris\" is used twice",
                        "bad.json:2: links[0].km: must be a number, got \"far\"",
                        "bad.json:2: links[0].to: unknown node \"Londn\"; did you mean \"London\"?",
                        "bad.json:3: demands[0].gbps: must be from 0 to 10000000, got -1",
                        "bad.json:4: demands[1].protecton: unknown field \"protecton\"; did you mean \"protection\"?",
                        "bad.json:5: parameters.bandGz: unknown parameter \"bandGz\"; did you mean \"bandGhz\"?",
                        "bad.json:5: parameters.marginDb: must be from 0 to 30, got 99");
    }

    @Test
    void warnsOfOtherUnknownFields() {
        assertThat(warnings(Samples.edited("scenario.json", "\"km\": 460", "\"km\": 460, \"vendor\": \"x\"")))
                .isEqualTo("scenario.json: not used: link vendor");
    }

    @Test
    void acceptsNoVersionAndRefusesANewerOne() {
        assertThat(network(Samples.edited("scenario.json", "\"formatVersion\": 1,", "")))
                .isEqualTo(scenario);
        assertThat(faults(Samples.edited("scenario.json", "\"formatVersion\": 1", "\"formatVersion\": 4")))
                .singleElement()
                .asString()
                .contains("use a newer Wattpath");
    }

    @Test
    void aProfileStandsUnderTheScenariosOwnSettings() {
        Imported<Scenario> applied = Profiles.apply("operator", scenario.withParameter("marginDb", 1));
        Parameters parameters = applied.value().parameters();
        assertThat(parameters.duplex()).isTrue();
        assertThat(parameters.marginDb()).isEqualTo(1);
        assertThat(parameters.catalogue()).hasSize(1);
        assertThat(String.join("\n", applied.warnings()))
                .contains("own marginDb", "own catalogue", "one-way", "spare")
                .doesNotContain("bandGhz");
        assertThat(faults(() -> Profiles.parameters("opertor")))
                .singleElement()
                .asString()
                .contains("did you mean \"operator\"");
    }

    @Test
    void everyExampleIsReachableByName() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            assertThat(files.map(path -> path.getFileName().toString()).filter(name -> !name.equals("README.md")))
                    .isNotEmpty()
                    .allMatch(name -> Examples.find(name).isPresent());
        }
        assertThat(Examples.scenario("cost239").totalGbps()).isEqualTo(18_000);
        assertThat(Examples.scenario("cost239-protected").demands())
                .hasSize(110)
                .filteredOn(demand -> demand.protection().hasBackup())
                .hasSize(11);
        assertThat(NetworkReader.read(Examples.file("alpine-links"), Examples.file("alpine-traffic"), Samples.OPTIONS)
                        .warnings())
                .isEmpty();
    }
}
