package io.wattpath.systemtests.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.events.DeadLetter;
import io.wattpath.events.Topic;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Records that end whichever process reads them. All networks share one partition. */
@Tag("slow")
class ExhaustedHeapIT {
    private static final Map<String, String> SMALL = Map.of(
            "WATTPATH_TOPICS_PARTITIONS", "1",
            "_JAVA_OPTIONS", "-Xmx96m -XX:+ExitOnOutOfMemoryError",
            "KAFKA_SESSION_TIMEOUT_MS", "2500",
            "KAFKA_HEARTBEAT_INTERVAL_MS", "500");

    /** Nine megabytes of text, and hundreds once it is parsed. */
    private static final String HUGE = "[" + "[],".repeat(3_000_000) + "[]]";

    @Test
    void anEventAndAJobThatExhaustTheHeapAreSetAsideAndAllElseGoesOn() {
        try (Pipeline pipeline = Pipeline.start("exhausted-heap")) {
            Service rgo = pipeline.add(Service.Kind.RGO, SMALL);
            Service tpa = pipeline.add(Service.Kind.TPA, SMALL);
            pipeline.awaitReady();
            Kafka kafka = pipeline.kafka();
            kafka.plan("victim", Samples.cost239());

            send(
                    kafka,
                    Topic.LIGHTPATHS,
                    "victim/0/huge",
                    "{'network':'victim','revision':0,'job':{'links':[{'note':" + HUGE + "}]}}");
            send(
                    kafka,
                    Topic.EVENTS,
                    "victim",
                    "{'type':'replace','scenario':{'nodes':[],'links':[],'note':" + HUGE + "}}");
            long after = kafka.send("victim", Samples.parisToLondon(123));
            long other = kafka.send("neighbour", Samples.cost239());
            Wait.until("both are dead letters")
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> {
                        Stream.of(rgo, tpa).forEach(service -> service.process().start());
                        return kafka.read(Topic.DEAD_LETTERS).size() >= 2;
                    });

            assertThat(Samples.parisToLondonGbps(
                            kafka.plans().await("victim", after).scenario()))
                    .isEqualTo(123);
            assertThat(kafka.plans().await("neighbour", other).plan().lightpaths())
                    .isNotEmpty();
            assertThat(kafka.read(Topic.DEAD_LETTERS)).hasSize(2).allSatisfy(letter -> {
                assertThat(letter.value().length).isGreaterThan(HUGE.length());
                assertThat(Published.header(letter, DeadLetter.REASON)).contains("the process ended", "short of heap");
            });
            assertThat(Stream.of(rgo, tpa))
                    .allSatisfy(service -> assertThat(service.process().log()).contains("OutOfMemoryError"));
            Service gateway = pipeline.add(Service.Kind.GATEWAY, SMALL).awaitReady();
            assertThat(new Api(gateway, "victim")
                            .status()
                            .at("/deadLetters/count")
                            .asInt())
                    .isEqualTo(1);
        }
    }

    private static void send(Kafka kafka, Topic topic, String key, String json) {
        kafka.send(new ProducerRecord<>(
                        topic.topicName(), key, json.replace('\'', '"').getBytes(UTF_8)))
                .join();
    }
}
