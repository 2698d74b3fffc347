package io.wattpath.broker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BrokerTest {
    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path directory;

    @AfterEach
    void stopBrokers() throws InterruptedException {
        for (Process broker : started) {
            broker.destroyForcibly().waitFor();
        }
    }

    @Test
    @Tag("slow")
    void aLargeRecordOutlivesAKill() throws Exception {
        int port;
        try (ServerSocket free = listen()) {
            port = free.getLocalPort();
        }
        Map<String, Object> client = Map.of("bootstrap.servers", "127.0.0.1:" + port, "max.request.size", 1 << 23);
        String plan = "x".repeat(3 << 20);

        Process first = start(port);
        awaitReady(first);
        try (Admin admin = Admin.create(client);
                var producer = new KafkaProducer<>(client, new StringSerializer(), new StringSerializer())) {
            admin.createTopics(List.of(new NewTopic("plans", 1, (short) 1)))
                    .all()
                    .get();
            producer.send(new ProducerRecord<>("plans", plan)).get();
        }
        first.destroyForcibly().waitFor();

        awaitReady(start(port));
        try (var consumer = new KafkaConsumer<>(client, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(new TopicPartition("plans", 0)));
            consumer.seekToBeginning(List.of());
            assertThat(consumer.poll(Duration.ofMinutes(1)))
                    .extracting(ConsumerRecord::serializedValueSize)
                    .containsExactly(plan.length());
        }
    }

    @Test
    void aTakenPortIsNamed() throws Exception {
        try (ServerSocket taken = listen()) {
            Process broker = start(taken.getLocalPort());
            String output = new String(broker.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

            assertThat(broker.waitFor()).isEqualTo(1);
            assertThat(output).contains("port " + taken.getLocalPort()).doesNotContain("\tat ");
        }
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    private Process start(int port) throws IOException {
        Process broker = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Broker.class.getName(),
                        "--port=" + port,
                        "--data-dir=kafka")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        started.add(broker);
        return broker;
    }

    private static void awaitReady(Process broker) {
        assertThat(broker.inputReader(StandardCharsets.UTF_8)
                        .lines()
                        .anyMatch(line -> line.startsWith("Kafka is ready")))
                .as("the broker became ready before it ended")
                .isTrue();
    }
}
