package io.wattpath.systemtests.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.events.NetworkEvent;
import io.wattpath.events.Topic;
import io.wattpath.harness.Jvm;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.harness.Workspace;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The events topic is created again, copied, truncated and restored, under a pipeline of one partition. */
@Tag("slow")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LostLogIT {
    private static final Map<String, String> ONE_PARTITION = Map.of("WATTPATH_TOPICS_PARTITIONS", "1");
    private static final String LINK = "London-Paris";

    private static Pipeline pipeline;
    private static Service gateway;
    private static Service rgo;
    private static Service tpa;

    @BeforeAll
    static void start() {
        pipeline = Pipeline.startEmbedded("lost-log", Jvm.LIGHT, Map.of(), Map.of());
        gateway = pipeline.add(Service.Kind.GATEWAY, ONE_PARTITION);
        rgo = pipeline.add(Service.Kind.RGO, ONE_PARTITION);
        tpa = pipeline.add(Service.Kind.TPA, ONE_PARTITION);
        pipeline.awaitReady();
    }

    @AfterAll
    static void stop() {
        pipeline.close();
    }

    @Test
    @Order(1)
    void afterTheTopicIsCreatedAgainChangesAreRefusedUntilRevisionsCanGoOn() {
        Api api = new Api(gateway, "recreated");
        api.loadCost239();
        long cut = api.setDown(LINK, true);
        api.awaitPlan(cut);

        rgo.process().freeze();
        try {
            pipeline.kafka().recreate(1, Topic.EVENTS);
            assertThat(api.tryParisToLondon(1).statusCode()).isEqualTo(503);
            // Another producer makes the new log longer than the old one was.
            IntStream.rangeClosed(1, 5)
                    .forEach(i -> pipeline.kafka()
                            .send(
                                    api.network(),
                                    NetworkEvent.traffic(
                                            List.of(RateChange.of("Paris", i == 1 ? "London" : "Berlin", 77)))));
            Wait.until("the gateway says why")
                    .until(() -> api.get("/plan?revision=1").body().contains("yet to renumber"));
            assertThat(api.tryParisToLondon(1).statusCode()).isEqualTo(503);
        } finally {
            rgo.process().thaw();
        }

        long repair = whenAccepted(() -> api.setDown("Berlin-Prague", false));
        assertThat(repair).isGreaterThan(cut);
        Scenario scenario = api.awaitScenario(repair);
        assertThat(Samples.parisToLondonGbps(scenario)).isEqualTo(77);
        assertThat(Samples.linksDown(scenario)).containsExactly(LINK);
        new Published(pipeline.kafka(), api.network()).assertConsistent();
    }

    @Test
    @Order(2)
    void anOlderBackupOfTheEventsUndoesNothing() {
        Api api = new Api(gateway, "restored");
        api.loadCost239();
        api.awaitPlan(api.setParisToLondon(100));
        List<ConsumerRecord<String, byte[]>> backup = pipeline.kafka().read(Topic.EVENTS, api.network());
        long cut = api.setDown(LINK, true);
        api.awaitPlan(cut);

        pipeline.kafka().recreate(1, Topic.EVENTS);
        Wait.until("the networks are renumbered")
                .until(() ->
                        new Published(pipeline.kafka(), api.network()).state().revision() > cut);
        write(backup);

        long next = whenAccepted(() -> api.setParisToLondon(200));
        assertThat(next).isGreaterThan(cut);
        Scenario scenario = api.awaitScenario(next);
        assertThat(Samples.parisToLondonGbps(scenario)).isEqualTo(200);
        assertThat(Samples.linksDown(scenario)).containsExactly(LINK);
    }

    @Test
    @Order(3)
    void aCopyWithOtherOffsetsAndTimestampsGoesOnWhereThePipelineStopped() {
        Kafka kafka = pipeline.kafka();
        Api api = new Api(gateway, "copied");
        api.awaitPlan(api.loadCost239());
        api.awaitPlan(api.setDown(LINK, true));
        rgo.process().stop();
        long unplanned = api.setParisToLondon(300);
        gateway.process().kill();

        Topic[] topics = {Topic.EVENTS, Topic.NETWORKS, Topic.PLANS, Topic.SETTINGS, Topic.HISTORY};
        List<ConsumerRecord<String, byte[]>> copy = Stream.of(topics)
                .flatMap(topic -> kafka.read(topic).stream())
                .skip(1)
                .toList();
        kafka.recreate(1, topics);
        write(copy);
        Stream.of(gateway, rgo).forEach(service -> service.process().start());
        pipeline.awaitReady();

        Scenario scenario = api.awaitScenario(unplanned);
        assertThat(Samples.parisToLondonGbps(scenario)).isEqualTo(300);
        assertThat(Samples.linksDown(scenario)).containsExactly(LINK);
        assertThat(api.json("/history").findValuesAsText("reason"))
                .containsExactly("first plan", LINK + " cut", "1 demand changed");
        new Published(kafka, api.network()).assertConsistent();
    }

    @Test
    @Order(4)
    void aTruncatedLogAndThenARestoredVolumeKeepRevisionsGrowing(@TempDir Path backup) throws IOException {
        Api api = new Api(gateway, "volume");
        api.awaitPlan(api.loadCost239());
        pipeline.broker().kill();
        copy(pipeline.brokerData(), backup);
        pipeline.broker().start();
        long cut = whenAccepted(() -> api.setDown(LINK, true));
        api.awaitPlan(cut);

        // The topic keeps its id, and loses its last record.
        Path events = partitionDirectory();
        restore(backup.resolve(pipeline.brokerData().relativize(events)), events);
        long afterTruncation = whenAccepted(() -> api.setParisToLondon(400));
        assertThat(afterTruncation).isGreaterThan(cut);
        Scenario scenario = api.awaitScenario(afterTruncation);
        assertThat(Samples.parisToLondonGbps(scenario)).isEqualTo(400);
        assertThat(Samples.linksDown(scenario)).containsExactly(LINK);

        Stream.of(gateway, rgo, tpa).forEach(service -> service.process().kill());
        restore(backup, pipeline.brokerData());
        tpa.process().start();
        pipeline.add(Service.Kind.RGO, Map.of("WATTPATH_RGO_REVISION_FLOOR", Long.toString(afterTruncation)))
                .awaitReady();
        gateway.awaitReady();
        long afterRestore = api.setParisToLondon(500);
        assertThat(afterRestore).isGreaterThan(afterTruncation);
        assertThat(Samples.parisToLondonGbps(api.awaitScenario(afterRestore))).isEqualTo(500);
    }

    private static long whenAccepted(Callable<Long> change) {
        return Wait.until("the gateway takes changes again")
                .ignoreExceptionsMatching(
                        refusal -> String.valueOf(refusal.getMessage()).contains("503"))
                .until(change, revision -> true);
    }

    private static void write(List<ConsumerRecord<String, byte[]>> records) {
        try (Producer<String, byte[]> producer = pipeline.kafka().newProducer(Map.of())) {
            for (ConsumerRecord<String, byte[]> record : records) {
                var unused = producer.send(new ProducerRecord<>(record.topic(), record.key(), record.value()));
            }
        }
    }

    private static Path partitionDirectory() throws IOException {
        try (Stream<Path> files = Files.walk(pipeline.brokerData())) {
            return files.filter(file -> file.endsWith(Topic.EVENTS.topicName() + "-0"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static void restore(Path from, Path to) throws IOException {
        pipeline.broker().kill();
        Workspace.delete(to);
        copy(from, to);
        pipeline.broker().start();
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
