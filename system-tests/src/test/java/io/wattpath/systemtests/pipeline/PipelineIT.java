package io.wattpath.systemtests.pipeline;

import static io.wattpath.systemtests.pipeline.Published.header;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.HistoryEntry;
import io.wattpath.events.JobResult;
import io.wattpath.events.LightpathJob;
import io.wattpath.events.LoggedEvent;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkId;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Rejection;
import io.wattpath.events.Topic;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.systemtests.Collector;
import io.wattpath.systemtests.SharedPipeline;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The two planning services, driven over Kafka alone: events of every kind, bad records, and what they report. */
@ExtendWith(SharedPipeline.Resolver.class)
class PipelineIT {
    private static Collector collector;
    private static Service rgo;
    private static Service tpa;
    private static Kafka kafka;

    @BeforeAll
    static void start(SharedPipeline shared) {
        collector = shared.collector();
        rgo = shared.rgo();
        tpa = shared.tpa();
        kafka = shared.pipeline().kafka();
    }

    @Test
    void givesTheSamePlansAsThePlannerAlone() {
        PlanOptions options = Samples.FAST.toPlanOptions();
        Plan lit = null;
        for (NetworkEvent event : List.of(
                Samples.cost239(),
                Samples.parisToLondon(900),
                NetworkEvent.linkChanges(List.of(new LinkChange("London-Paris", true))),
                NetworkEvent.optimise(null))) {
            PublishedPlan published = kafka.plan("same", event);
            boolean afresh = event.type() == NetworkEvent.Type.OPTIMISE;
            lit = new Planner()
                    .plan(published.scenario(), options.withPrevious(lit).withAfresh(afresh));
            assertThat(published.plan()).isEqualTo(lit.withRevision(published.revision()));
        }
        new Published(kafka, "same").assertConsistent();
    }

    @Test
    void publishesOnlyTheSettingsThatChange() {
        Published published = new Published(kafka, "small-change");
        PublishedPlan first = kafka.plan(published.network(), Samples.cost239());
        int before = published.settings().size();

        kafka.plan(published.network(), Samples.parisToLondon(Samples.parisToLondonGbps(first) + 30));

        assertThat(published.settings().size() - before)
                .isBetween(2, first.plan().lightpaths().size() / 2);
        published.assertConsistent();
    }

    @Test
    void foldsEventsThatArriveDuringAPlan() {
        kafka.plan("burst", Samples.cost239());
        tpa.process().freeze();
        long last = 0;
        try {
            for (int gbps = 1; gbps <= 200; gbps++) {
                last = kafka.send("burst", Samples.parisToLondon(gbps).withBy("ana"));
            }
        } finally {
            tpa.process().thaw();
        }

        assertThat(Samples.parisToLondonGbps(kafka.plans().await("burst", last)))
                .isCloseTo(200, within(1e-6));
        List<HistoryEntry> history = kafka.read(Topic.HISTORY, "burst").stream()
                .map(record -> Records.read(record.value(), HistoryEntry.class))
                .toList();
        assertThat(history)
                .hasSizeLessThan(10)
                .last()
                .extracting(HistoryEntry::by)
                .isEqualTo(List.of("ana"));
        assertThat(history.stream().mapToInt(HistoryEntry::events).sum()).isEqualTo(201);
    }

    @Test
    void aLateRetryDoesNotUndoANewerChange() {
        NetworkEvent retried = Samples.parisToLondon(100).withId("request-1");
        kafka.send("retry", Samples.cost239());
        kafka.send("retry", retried);
        PublishedPlan newer = kafka.plan("retry", Samples.parisToLondon(300));

        PublishedPlan after = kafka.plan("retry", retried);

        assertThat(after.revision()).isGreaterThan(newer.revision());
        assertThat(after.plan().lightpaths()).isEqualTo(newer.plan().lightpaths());
    }

    @Test
    void takesAnEventFromAProducerWithAnotherPartitioner() {
        long first = kafka.plan("foreign", Samples.cost239()).revision();
        int elsewhere = (NetworkId.homePartition("foreign", Topic.DEFAULT_PARTITIONS) + 1) % Topic.DEFAULT_PARTITIONS;
        String event =
                "{\"type\":\"traffic\",\"note\":1,\"demands\":[{\"from\":\"Paris\",\"to\":\"London\",\"gbps\":77}]}";

        kafka.send(new ProducerRecord<>(Topic.EVENTS.topicName(), elsewhere, "foreign", event.getBytes(UTF_8)))
                .join();

        assertThat(Samples.parisToLondonGbps(kafka.plans().await("foreign", first + 1)))
                .isCloseTo(77, within(1e-6));
    }

    @Test
    void deletingANetworkRemovesItsPlanSettingsAndGauges() {
        Published published = new Published(kafka, "doomed");
        double watts = kafka.plan("doomed", Samples.cost239()).plan().power().totalW();
        Wait.until("its gauges show")
                .untilAsserted(() -> assertThat(rgo.metrics().sum("wattpath_power_watts", "network=\"doomed\""))
                        .isCloseTo(watts, within(0.1)));

        long deleted = kafka.send("doomed", NetworkEvent.delete());

        assertThat(published.awaitState(deleted).exists()).isFalse();
        assertThat(kafka.read(Topic.PLANS, "doomed"))
                .last()
                .extracting(ConsumerRecord::value)
                .isNull();
        Wait.until("its gauges are gone").until(() -> !rgo.metrics().text().contains("doomed"));
        PublishedPlan again = kafka.plan("doomed", Samples.cost239());
        assertThat(again.revision()).isGreaterThan(deleted);
        assertThat(again.plan().change()).isNull();
        published.assertConsistent();
    }

    @Test
    void badEventsBecomeDeadLettersAndTheNextOneProceeds() {
        Published published = new Published(kafka, "bad");
        PublishedPlan good = kafka.plan("bad", Samples.cost239());
        byte[] garbage = {(byte) 0xff, '{', 0, 1, 2};
        sendRaw(Topic.EVENTS, "bad", garbage);
        sendRaw(Topic.EVENTS, "bad", null);
        sendRaw(Topic.EVENTS, "bad", "{\"formatVersion\":4,\"type\":\"delete\"}".getBytes(UTF_8));
        long last = kafka.send("bad", NetworkEvent.traffic(List.of(RateChange.of("Pariss", "London", 1))));

        NetworkState state = published.awaitState(last);

        assertThat(state.deadLetters()).isEqualTo(4);
        assertThat(published.plans()).containsExactly(good);
        List<ConsumerRecord<String, byte[]>> letters = kafka.read(Topic.DEAD_LETTERS, "bad");
        assertThat(letters.get(0).value()).isEqualTo(garbage);
        assertThat(letters)
                .map(letter -> header(letter, DeadLetter.REASON))
                .isEqualTo(state.rejections().stream().map(Rejection::cause).toList());
        assertThat(header(letters.get(3), DeadLetter.REASON)).contains("did you mean \"Paris\"");
        assertThat(Samples.parisToLondonGbps(kafka.plan("bad", Samples.parisToLondon(5))))
                .isCloseTo(5, within(1e-6));
    }

    @Test
    void anEventWithoutANetworkBecomesADeadLetter() {
        sendRaw(Topic.EVENTS, "no such id", Records.write(NetworkEvent.delete()));

        assertThat(header(awaitLetter("no such id"), DeadLetter.REASON)).contains("key is not a network id");
    }

    @Test
    void anEventThatAlwaysFailsIsGivenUpAndTheLastGoodPlanStays() {
        Published published = new Published(kafka, "failing");
        PublishedPlan good = kafka.plan("failing", Samples.cost239());
        limitPlansTo(1_000);
        long failing;
        try {
            failing = kafka.send("failing", Samples.parisToLondon(999));
            assertThat(published.awaitState(failing).rejections())
                    .singleElement()
                    .extracting(Rejection::cause)
                    .asString()
                    .contains("too large for Kafka");
        } finally {
            limitPlansTo(Topic.MAX_RECORD_BYTES);
        }

        ConsumerRecord<String, byte[]> letter = awaitLetter("failing");
        assertThat(letter.value()).isEqualTo(Records.write(Samples.parisToLondon(999)));
        assertThat(header(letter, DeadLetter.ATTEMPTS)).isEqualTo("3");
        assertThat(LoggedEvent.revisionAt(Long.parseLong(header(letter, DeadLetter.OFFSET))))
                .isEqualTo(failing);
        assertThat(published.plans()).containsExactly(good);
        assertThat(kafka.plan("failing", NetworkEvent.optimise(null)).scenario())
                .isEqualTo(good.scenario());
        published.assertConsistent();
    }

    @Test
    void badJobsBecomeDeadLettersAndAreAnswered() {
        TpaJob.Request unknownLink =
                new TpaJob.Request("lp-1", List.of("a", "b"), List.of("a-b"), 100, null, "6@8/9", 193.1, false, null);
        TpaJob job = new TpaJob(Samples.COST239.parameters(), List.of(), List.of(unknownLink), true);
        sendRaw(Topic.LIGHTPATHS, "malformed-job", "{\"job\":".getBytes(UTF_8));
        sendRaw(Topic.LIGHTPATHS, "failing-job", Records.write(new LightpathJob("jobs", 1, job)));

        assertThat(header(awaitLetter("malformed-job"), DeadLetter.ATTEMPTS)).isEqualTo("1");
        assertThat(header(awaitLetter("failing-job"), DeadLetter.ATTEMPTS)).isEqualTo("3");
        assertThat(Records.read(awaitRecord(Topic.TPA_RESULTS, "failing-job").value(), JobResult.class)
                        .error())
                .contains("a-b");
        assertThat(kafka.plan("jobs", Samples.cost239()).plan().lightpaths()).isNotEmpty();
        assertThat(tpa.metrics().sum("wattpath_dead_letters_total")).isEqualTo(2);
    }

    @Test
    void aTraceAndTheLogsFollowAnEventThroughBothServices() throws IOException {
        String traceId = "0af7651916cd43dd8448eb211c80319c";
        ProducerRecord<String, byte[]> event =
                new ProducerRecord<>(Topic.EVENTS.topicName(), "traced", Records.write(Samples.cost239()));
        event.headers().add("traceparent", ("00-" + traceId + "-b7ad6b7169203331-01").getBytes(UTF_8));

        long revision = LoggedEvent.revisionAt(kafka.send(event).join().offset());

        assertThat(header(awaitRecord(Topic.PLANS, "traced"), "traceparent")).contains(traceId);
        Wait.until("both services have exported spans")
                .until(() -> collector.hasSpanOf("wattpath-rgo-service", traceId)
                        && collector.hasSpanOf("wattpath-tpa-service", traceId));
        for (Service service : List.of(rgo, tpa)) {
            String line = service.process()
                    .log()
                    .lines()
                    .filter(text -> text.contains("of traced"))
                    .findFirst()
                    .orElseThrow();
            JsonNode context = Json.mapper().readTree(line).get("mdc");
            assertThat(context.get("network").asText()).isEqualTo("traced");
            assertThat(context.get("revision").asLong()).isEqualTo(revision);
        }
    }

    private static void sendRaw(Topic topic, String key, byte[] value) {
        kafka.send(new ProducerRecord<>(topic.topicName(), key, value)).join();
    }

    private static ConsumerRecord<String, byte[]> awaitLetter(String key) {
        return awaitRecord(Topic.DEAD_LETTERS, key);
    }

    private static ConsumerRecord<String, byte[]> awaitRecord(Topic topic, String key) {
        return Wait.until(key + " is on " + topic)
                .until(() -> kafka.read(topic, key), found -> !found.isEmpty())
                .get(0);
    }

    private static void limitPlansTo(int bytes) {
        kafka.configure(Topic.PLANS, Map.of("max.message.bytes", Integer.toString(bytes)));
    }
}
