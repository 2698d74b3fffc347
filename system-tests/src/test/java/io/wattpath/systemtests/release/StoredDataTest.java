package io.wattpath.systemtests.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.events.HistoryEntry;
import io.wattpath.events.JobResult;
import io.wattpath.events.LightpathJob;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.RevisionMarker;
import io.wattpath.events.Topic;
import io.wattpath.events.TransponderSetting;
import io.wattpath.events.Versioned;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files and Kafka records of release 0.1.0 open whole, and are written again under their own format version. */
class StoredDataTest {
    private static final Map<String, Class<? extends Versioned>> RECORDS = Map.of(
            "wattpath.network-events", NetworkEvent.class,
            "wattpath.lightpaths", LightpathJob.class,
            "wattpath.tpa-results", JobResult.class,
            "wattpath.networks", NetworkState.class,
            "wattpath.plans", PublishedPlan.class,
            "wattpath.transponder-settings", TransponderSetting.class,
            "wattpath.history", HistoryEntry.class,
            "wattpath.dead-letters", NetworkEvent.class);

    @ParameterizedTest
    @CsvSource({
        "ofdm.json, ofdm.plan.json",
        "ofdm.accepted.json, ofdm.published.json",
        "catalogue.json, catalogue.plan.json",
        "catalogue.accepted.json, catalogue.published.json"
    })
    void aScenarioAndItsPlanOpenWholeAndStayInUse(String scenarioFile, String planFile) throws IOException {
        NamedBytes storedScenario = NamedBytes.read(Release.path("files/" + scenarioFile));
        NamedBytes storedPlan = NamedBytes.read(Release.path("files/" + planFile));

        Scenario scenario = ScenarioJson.read(storedScenario);
        Plan plan = PlanJson.read(storedPlan);

        Release.assertWhole(storedScenario.bytes(), ScenarioJson.write(scenario));
        Release.assertWhole(storedPlan.bytes(), PlanJson.write(plan));
        assertThat(PlanCheck.check(scenario, plan).faults()).isEmpty();
        Plan next = new Planner().plan(scenario, PlanOptions.defaults().withPrevious(plan));
        assertThat(next.blockedGbps()).isLessThanOrEqualTo(plan.blockedGbps());
        assertThat(next.change().steps()).noneMatch(step -> step.interrupts());
    }

    @Test
    void everyKindOfRecordOpensWhole() throws IOException {
        for (String topic : RECORDS.keySet()) {
            List<String> lines = Files.readAllLines(Release.path("records/" + topic + ".tsv"));
            assertThat(lines).as(topic).isNotEmpty();
            for (String line : lines) {
                String[] record = line.split("\t", 2);
                boolean marker = RECORDS.get(topic) == TransponderSetting.class && !record[0].contains("/");
                byte[] stored = record[1].getBytes(UTF_8);

                Class<? extends Versioned> type = marker ? RevisionMarker.class : RECORDS.get(topic);

                Release.assertWhole(stored, Records.write(Records.read(stored, type)));
            }
        }
    }

    @Test
    void everyTopicKeepsItsName() {
        assertThat(Topic.values()).extracting(Topic::topicName).containsAll(RECORDS.keySet());
    }
}
