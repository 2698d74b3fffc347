package io.wattpath.systemtests.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.wattpath.events.Attempt;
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
import io.wattpath.formats.json.PlanFile;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The files and Kafka records of each release open whole, and are written again under their own format version. */
class StoredDataTest {
    private static final Map<String, Class<? extends Versioned>> RECORDS = Map.of(
            "wattpath.network-events",
            NetworkEvent.class,
            "wattpath.lightpaths",
            LightpathJob.class,
            "wattpath.tpa-results",
            JobResult.class,
            "wattpath.networks",
            NetworkState.class,
            "wattpath.plans",
            PublishedPlan.class,
            "wattpath.transponder-settings",
            TransponderSetting.class,
            "wattpath.history",
            HistoryEntry.class,
            "wattpath.dead-letters",
            NetworkEvent.class,
            "wattpath.attempts",
            Attempt.class);

    /** Each network as the command line wrote it, and as the gateway served it. */
    static Stream<Arguments> scenariosAndPlans() {
        return Stream.of(Release.values())
                .flatMap(release -> Release.NETWORKS.stream()
                        .flatMap(network -> Stream.of(
                                arguments(release, network + ".json", network + ".plan.json"),
                                arguments(release, network + ".accepted.json", network + ".published.json"))));
    }

    @ParameterizedTest
    @MethodSource("scenariosAndPlans")
    void aScenarioAndItsPlanOpenWholeAndStayInUse(Release release, String scenarioFile, String planFile)
            throws IOException {
        NamedBytes storedScenario = NamedBytes.read(release.path("files/" + scenarioFile));
        NamedBytes storedPlan = NamedBytes.read(release.path("files/" + planFile));

        Scenario scenario = ScenarioJson.read(storedScenario);
        Plan plan = PlanJson.read(storedPlan);

        Release.assertWhole(storedScenario.bytes(), ScenarioJson.write(scenario));
        Scenario inside = PlanFile.read(storedPlan).scenario();
        Release.assertWhole(
                storedPlan.bytes(), inside == null ? PlanJson.write(plan) : new PlanFile(plan, inside).write());
        assertThat(PlanCheck.check(scenario, plan).faults()).isEmpty();
        Plan next = new Planner().plan(scenario, PlanOptions.defaults().withPrevious(plan));
        assertThat(next.blockedGbps()).isLessThanOrEqualTo(plan.blockedGbps());
        assertThat(next.change().steps()).noneMatch(step -> step.interrupts());
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfRecordOpensWhole(Release release) throws IOException {
        for (String topic : topics(release)) {
            List<String> lines = Files.readAllLines(release.path("records/" + topic + ".tsv"));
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

    @ParameterizedTest
    @EnumSource
    void everyTopicKeepsItsName(Release release) throws IOException {
        assertThat(Topic.values()).extracting(Topic::topicName).containsAll(topics(release));
    }

    private static List<String> topics(Release release) throws IOException {
        try (Stream<Path> files = Files.list(release.path("records"))) {
            List<String> topics = files.map(
                            file -> file.getFileName().toString().replace(".tsv", ""))
                    .sorted()
                    .toList();
            assertThat(topics).isNotEmpty();
            return topics;
        }
    }
}
