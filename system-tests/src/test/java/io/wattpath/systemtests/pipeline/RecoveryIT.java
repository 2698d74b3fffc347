package io.wattpath.systemtests.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Topic;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** One of each service, with kill -9 of each of them, of the broker and of all at once, and with parties that stall. */
@Tag("slow")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RecoveryIT {
    /** Ample for a busy machine, yet less than the 45 s that Kafka's default session timeout would take. */
    private static final Duration RECOVERY = Duration.ofSeconds(40);

    private static StalledSolve stalled;
    private static Pipeline pipeline;
    private static Service gateway;
    private static Service rgo;
    private static Service tpa;
    private static Kafka kafka;

    @BeforeAll
    static void start() {
        stalled = new StalledSolve();
        pipeline = Pipeline.start("recovery");
        gateway = pipeline.add(Service.Kind.GATEWAY);
        rgo = pipeline.add(Service.Kind.RGO);
        tpa = pipeline.add(Service.Kind.TPA);
        stalled.begin();
        pipeline.awaitReady();
        kafka = pipeline.kafka();
    }

    /** Also mends what a failed test left broken. */
    @BeforeEach
    void startWhatIsDown() {
        pipeline.broker().start();
        Stream.of(gateway, rgo, tpa).forEach(service -> service.process().start());
        pipeline.awaitReady();
    }

    @AfterAll
    static void stop() {
        stalled.close();
        pipeline.close();
    }

    @Test
    void aWorkerKilledMidSolveIsReplaced() {
        long revision = kafka.send("worker", NetworkEvent.replace(Samples.SLOW_TO_LIGHT, Samples.SHORTEST));
        Workers.freezeMidSolve(tpa).process().kill();
        assertThat(kafka.plans().arrivals("worker")).isEmpty();

        tpa.awaitReady();

        Wait.until("the replacement has taken the job")
                .atMost(RECOVERY)
                .until(() -> Workers.isSolving(tpa)
                        || !kafka.plans().arrivals("worker").isEmpty());
        kafka.plans().await("worker", revision);
        new Published(kafka, "worker").assertConsistent();
    }

    @Test
    void rgoKilledMidPlanRemembersTheLitPlan() {
        Api api = new Api(gateway, "rgo");
        PublishedPlan lit = light(api);
        long revision = acceptButDoNotPlan(api, 410);
        rgo.process().kill();
        tpa.process().thaw();

        rgo.awaitReady();

        assertRecovers(api, lit, revision, 410);
    }

    @Test
    void theGatewayLosesNothingThatItAccepted() {
        Api api = new Api(gateway, "gateway");
        PublishedPlan lit = light(api);
        long revision = acceptButDoNotPlan(api, 420);
        gateway.process().kill();
        tpa.process().thaw();

        gateway.awaitReady();

        assertThat(api.status().get("acceptedRevision").asLong()).isEqualTo(revision);
        assertRecovers(api, lit, revision, 420);
    }

    @Test
    void withTheBrokerAwayRequestsAreRefusedAndARetryDoesNoHarm() {
        Api api = new Api(gateway, "broker");
        PublishedPlan lit = light(api);
        long revision = acceptButDoNotPlan(api, 430);
        pipeline.broker().kill();
        tpa.process().thaw();

        long askedNanos = System.nanoTime();
        HttpResponse<String> refused = api.tryParisToLondon(430);
        assertThat(refused.statusCode()).isEqualTo(503);
        assertThat(Duration.ofNanos(System.nanoTime() - askedNanos)).isLessThan(RECOVERY);
        Wait.until("no service is ready")
                .atMost(RECOVERY)
                .until(() -> Stream.of(gateway, rgo, tpa).noneMatch(Service::isReady));
        assertThat(Stream.of(gateway, rgo, tpa))
                .allMatch(service -> service.get("/q/health/live").statusCode() == 200);

        startWhatIsDown();

        PublishedPlan recovered = assertRecovers(api, lit, revision, 430);
        PublishedPlan retried = kafka.plans().await("broker", api.setParisToLondon(430));
        assertThat(retried.plan().lightpaths()).isEqualTo(recovered.plan().lightpaths());
    }

    @Test
    void everythingKilledAtOnceComesBack() {
        Api api = new Api(gateway, "all");
        PublishedPlan lit = light(api);
        Published idle = new Published(kafka, "idle");
        light(new Api(gateway, idle.network()));
        int idleSettings = idle.settings().size();
        long revision = acceptButDoNotPlan(api, 440);
        pipeline.broker().kill();
        Stream.of(gateway, rgo, tpa).forEach(service -> service.process().kill());

        startWhatIsDown();

        assertRecovers(api, lit, revision, 440);
        assertThat(idle.settings()).as("a restart retunes nothing").hasSize(idleSettings);
    }

    /** The stream is never idle for lack of news, so only a socket that is full lets the idle timeout end it. */
    @Test
    void aStreamClientThatNeverReadsHoldsNobodyUpAndIsDropped() throws IOException {
        Api api = new Api(gateway, "unread");
        api.awaitPlan(api.loadCost239());
        // A gateway of its own, since so short a timeout would also end the other tests' slower requests.
        Service impatient = pipeline.add(Service.Kind.GATEWAY, Map.of("QUARKUS_HTTP_IDLE_TIMEOUT", "3s"))
                .awaitReady();
        // A status lists the last twenty rejections, which makes it 40 kB long.
        NetworkEvent rejected = NetworkEvent.linkChanges(IntStream.range(0, 20)
                .mapToObj(i -> new LinkChange("x".repeat(100) + i, true))
                .toList());

        try (Socket socket = new Socket()) {
            socket.setReceiveBufferSize(1024);
            socket.connect(new InetSocketAddress(
                    InetAddress.getLoopbackAddress(), impatient.uri("/").getPort()));
            socket.getOutputStream()
                    .write("GET /api/v1/networks/unread/events HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));
            Wait.until("it is connected").until(() -> streamClients(impatient) == 1);
            Wait.until("it is dropped").pollInterval(Duration.ofMillis(50)).until(() -> {
                long revision = kafka.send(api.network(), rejected);
                assertThat(api.status().at("/deadLetters/latest").findValuesAsText("revision"))
                        .contains(Long.toString(revision));
                return streamClients(impatient) == 0;
            });
        }

        assertThat(Samples.parisToLondonGbps(api.awaitScenario(api.setParisToLondon(55))))
                .isEqualTo(55);
        impatient.process().kill();
    }

    /** Late, since it compacts away the plans that the others look back on. */
    @Test
    @Order(Integer.MAX_VALUE - 1)
    void stateIsTheSameAfterCompactionAndExpiry() throws Exception {
        Api api = new Api(gateway, "compacted");
        Api deleted = new Api(gateway, "deleted");
        light(deleted);
        new Published(kafka, "deleted").awaitState(deleted.delete());
        light(api);
        new Published(kafka, "compacted")
                .awaitState(
                        kafka.send("compacted", NetworkEvent.traffic(List.of(RateChange.of("Atlantis", "Paris", 1)))));
        PublishedPlan lit = kafka.plans().await("compacted", api.setParisToLondon(450));
        JsonNode plan = api.awaitPlan(lit.revision());
        JsonNode status = Wait.until("the gateway has settled")
                .until(api::status, now -> !now.get("pending").asBoolean());
        assertThat(status.at("/deadLetters/count").asInt()).isEqualTo(1);

        Compaction.run(kafka, "compacted", "deleted");
        Map<TopicPartition, RecordsToDelete> allEvents = IntStream.range(0, Topic.DEFAULT_PARTITIONS)
                .boxed()
                .collect(Collectors.toMap(
                        partition -> new TopicPartition(Topic.EVENTS.topicName(), partition),
                        partition -> RecordsToDelete.beforeOffset(-1)));
        kafka.admin().deleteRecords(allEvents).all().get();
        rgo.process().stop();
        gateway.process().stop();
        startWhatIsDown();

        // Being ready means having caught up, so nothing here waits.
        assertThat(rgo.metrics().values("wattpath_plan_revision", "network=\"compacted\""))
                .containsExactly((double) lit.revision());
        assertThat(rgo.metrics().values("wattpath_plan_revision", "network=\"deleted\""))
                .isEmpty();
        assertThat(api.status()).isEqualTo(status);
        assertThat(api.json("/plan")).isEqualTo(plan);
        assertThat(deleted.get("/status").statusCode()).isEqualTo(404);
        assertReplannedFrom(lit, kafka.plans().await("compacted", api.setParisToLondon(460)));
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aSolveOfOverAMinuteAndAPlanOfOverAMegabytePass() {
        Kafka secured = stalled.pipeline.kafka();

        PublishedPlan published =
                secured.plans().await(StalledSolve.NETWORK, stalled.resumeAfter(Duration.ofSeconds(65)));

        assertThat(stalled.worker.metrics().sum("wattpath_solve_seconds_max", "stage=\"tpa\""))
                .isGreaterThan(60);
        assertThat(PlanJson.write(published.plan()).length).isGreaterThan(1 << 20);
        assertThat(secured.plan("next", Samples.cost239()).plan().lightpaths()).isNotEmpty();
        assertThat(secured.read(Topic.DEAD_LETTERS)).isEmpty();
        assertThat(Stream.of(stalled.rgo, stalled.worker)).allSatisfy(service -> {
            assertThat(service.get("/q/health/live").statusCode()).isEqualTo(200);
            assertThat(service.process().log()).doesNotContain("test-only-password");
        });
        new Published(secured, StalledSolve.NETWORK).assertConsistent();
    }

    private static double streamClients(Service service) {
        return service.metrics().sum("wattpath_gateway_stream_clients");
    }

    private static PublishedPlan light(Api api) {
        return kafka.plans().await(api.network(), api.loadCost239());
    }

    /** Leaves the worker frozen, and rgo-service waiting for it in the middle of the event's plan. */
    private static long acceptButDoNotPlan(Api api, double gbps) {
        tpa.process().freeze();
        long revision = api.setParisToLondon(gbps);
        new Published(kafka, api.network()).awaitJob(revision);
        return revision;
    }

    private static PublishedPlan assertRecovers(Api api, PublishedPlan lit, long revision, double gbps) {
        long readyNanos = System.nanoTime();
        long plannedNanos = kafka.plans().awaitArrival(api.network(), revision).nanos();
        assertThat(Duration.ofNanos(plannedNanos - readyNanos)).isLessThan(RECOVERY);
        Published published = new Published(kafka, api.network());
        PublishedPlan next = published.plans().get(1);
        assertThat(Samples.parisToLondonGbps(next)).isCloseTo(gbps, within(1e-6));
        assertReplannedFrom(lit, next);
        assertThat(api.awaitPlan(revision).get("revision").asLong()).isGreaterThanOrEqualTo(revision);
        published.assertConsistent();
        return next;
    }

    /** The plan is the very one that would have come with no fault. */
    private static void assertReplannedFrom(PublishedPlan lit, PublishedPlan next) {
        Plan expected = new Planner()
                .plan(next.scenario(), next.options().toPlanOptions().withPrevious(lit.plan()));
        assertThat(next.plan()).isEqualTo(expected.withRevision(next.revision()));
    }
}
