package io.wattpath.systemtests.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkId;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.RateChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two of each service, with owners and workers that stall, are replaced, and then wake up. */
@Tag("slow")
class ScaleOutIT {
    private static Pipeline pipeline;
    private static List<Service> gateways;
    private static List<Service> owners;
    private static List<Service> workers;
    private static Kafka kafka;

    @BeforeAll
    static void start() {
        pipeline = Pipeline.start("scale-out");
        gateways = List.of(pipeline.add(Service.Kind.GATEWAY), pipeline.add(Service.Kind.GATEWAY));
        owners = List.of(pipeline.add(Service.Kind.RGO), pipeline.add(Service.Kind.RGO));
        workers = List.of(pipeline.add(Service.Kind.TPA), pipeline.add(Service.Kind.TPA));
        pipeline.awaitReady();
        kafka = pipeline.kafka();
    }

    @BeforeEach
    void awaitBothOfEach() {
        Stream.concat(owners.stream(), workers.stream())
                .forEach(service -> service.process().thaw());
        kafka.awaitMembers(Topic.RGO_GROUP, 2);
        kafka.awaitMembers(Topic.TPA_GROUP, 2);
        pipeline.awaitReady();
    }

    @AfterAll
    static void stop() {
        pipeline.close();
    }

    @Test
    void anOwnerThatWakesUpLateCannotReplaceANewerPlan() {
        Published published = new Published(kafka, "moved");
        kafka.plan("moved", Samples.cost239());
        Service first = awaitOnlyOwner("moved");
        workers.forEach(worker -> worker.process().freeze());
        published.awaitJob(kafka.send("moved", Samples.parisToLondon(100)));
        first.process().freeze();
        workers.forEach(worker -> worker.process().thaw());
        PublishedPlan newer = kafka.plan("moved", Samples.parisToLondon(200));

        awaitBothOfEach();

        awaitOnlyOwner("moved");
        assertThat(published.plans()).last().isEqualTo(newer);
        assertThat(Samples.parisToLondonGbps(kafka.plan("moved", Samples.parisToLondon(300))))
                .isCloseTo(300, within(1e-6));
        published.assertConsistent();
    }

    /** SmallRye reports its partitions as revoked, not as lost. The other owner, frozen, holds the rebalance up. */
    @Test
    void anOwnerThatWasExpelledIsNotReadyUntilItHasJoinedAgain() {
        Service expelled = owners.get(0);
        expelled.process().freeze();
        kafka.awaitMembers(Topic.RGO_GROUP, 1);
        owners.get(1).process().freeze();
        expelled.process().thaw();

        Wait.until("it says so")
                .until(() -> expelled.get("/q/health/ready").body().contains("has not joined the group"));
    }

    @Test
    void aRivalThatDiesHalfwayThroughARevisionLeavesNoTrace() {
        PublishedPlan lit = kafka.plan("rival", Samples.cost239());
        int home = NetworkId.homePartition("rival", Topic.DEFAULT_PARTITIONS);
        try (Producer<String, byte[]> rival =
                kafka.newProducer(Map.of("transactional.id", Topic.RGO_GROUP + "-" + home))) {
            rival.initTransactions();
            rival.beginTransaction();
            var unused = rival.send(new ProducerRecord<>(Topic.PLANS.topicName(), home, "rival", Records.write(lit)));
            rival.flush();

            assertThat(Samples.parisToLondonGbps(kafka.plan("rival", Samples.parisToLondon(100))))
                    .isCloseTo(100, within(1e-6));
        }

        assertThat(owners).anyMatch(owner -> owner.process().log().contains("after a failed write"));
        new Published(kafka, "rival").assertConsistent();
    }

    @Test
    void aLateOrRepeatedResultChangesNothing() {
        Published published = new Published(kafka, "late");
        long first = kafka.send("late", NetworkEvent.replace(Samples.SLOW_TO_LIGHT, Samples.SHORTEST));
        Service stalled = Workers.freezeMidSolve(workers.toArray(Service[]::new));
        kafka.plans().await("late", first);
        PublishedPlan newer = kafka.plan("late", changeOneDemand(150));
        List<ConsumerRecord<String, byte[]>> inTime = results("late/" + first + "/");

        stalled.process().thaw();
        Wait.until("the late result is there")
                .until(() -> results("late/" + first + "/").size() > inTime.size());
        assertThat(published.plans()).last().isEqualTo(newer);
        long last = kafka.send("late", changeOneDemand(250));
        inTime.forEach(result -> kafka.send(new ProducerRecord<>(result.topic(), result.key(), result.value()))
                .join());

        kafka.plans().await("late", last);
        assertThat(published.plans())
                .extracting(PublishedPlan::revision)
                .containsExactly(first, newer.revision(), last);
        published.assertConsistent();
    }

    @Test
    void eitherGatewayGivesTheSameAnswers() {
        Api one = new Api(gateways.get(0), "shared");
        Api other = new Api(gateways.get(1), "shared");
        List<Long> revisions = new ArrayList<>(List.of(one.loadCost239()));
        for (int gbps = 100; gbps < 110; gbps++) {
            revisions.add((gbps % 2 == 0 ? other : one).setParisToLondon(gbps));
        }
        long last = revisions.get(revisions.size() - 1);

        assertThat(revisions).isSorted().doesNotHaveDuplicates();
        assertThat(one.awaitPlan(last)).isEqualTo(other.awaitPlan(last));
        Wait.until("both have settled").untilAsserted(() -> {
            assertThat(one.status()).isEqualTo(other.status());
            assertThat(one.json("")).isEqualTo(other.json(""));
            assertThat(one.json("/history")).isEqualTo(other.json("/history"));
        });
    }

    private static NetworkEvent changeOneDemand(double gbps) {
        Demand demand = Samples.SLOW_TO_LIGHT.demands().get(0);
        return NetworkEvent.traffic(List.of(RateChange.of(demand.from(), demand.to(), gbps)));
    }

    private static List<ConsumerRecord<String, byte[]>> results(String idPrefix) {
        return kafka.read(Topic.TPA_RESULTS).stream()
                .filter(result -> result.key().startsWith(idPrefix))
                .toList();
    }

    /** A network's gauges must be on its owner, and on no earlier one. */
    private static Service awaitOnlyOwner(String network) {
        String label = "network=\"" + network + "\"";
        return Wait.until(network + " has one owner")
                .until(
                        () -> owners.stream()
                                .filter(owner -> owner.metrics().text().contains(label))
                                .toList(),
                        found -> found.size() == 1)
                .get(0);
    }
}
