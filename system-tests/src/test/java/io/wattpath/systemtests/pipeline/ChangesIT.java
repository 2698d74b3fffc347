package io.wattpath.systemtests.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.wattpath.events.HistoryEntry;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkId;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.Partitions;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Plan;
import io.wattpath.systemtests.SharedPipeline;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Changes that meet: cuts with optimises, edits with other producers' transactions, and clients with slow plans. */
@ExtendWith(SharedPipeline.Resolver.class)
class ChangesIT {
    private static final String LINK = "London-Paris";

    private static Service gateway;
    private static Service tpa;
    private static Kafka kafka;

    @BeforeAll
    static void start(SharedPipeline shared) {
        gateway = shared.gateway();
        tpa = shared.tpa();
        kafka = shared.pipeline().kafka();
    }

    @Test
    void changesKeepACutThatTheGatewayCannotSeeYetAndMarkersLeaveNoLag() {
        Api api = new Api(gateway, "hidden");
        api.awaitPlan(api.loadCost239());
        long last;
        try (Producer<String, byte[]> other = kafka.newProducer(Map.of("transactional.id", "other"))) {
            other.initTransactions();
            other.beginTransaction();
            NetworkEvent cut = NetworkEvent.linkChanges(List.of(new LinkChange(LINK, true)));
            var unused = other.send(new ProducerRecord<>(Topic.EVENTS.topicName(), api.network(), Records.write(cut)));
            other.flush();
            api.change("PUT", "/traffic", "from,to,gbps\nParis,London,300\n");
            last = api.change("PATCH", "", "{'links': [{'id': '" + LINK + "', 'km': 400}]}");
            assertThat(api.json("").findValues("down")).isEmpty();
            other.commitTransaction();
        }

        Scenario scenario = api.awaitScenario(last);
        assertThat(Samples.linksDown(scenario)).containsExactly(LINK);
        assertThat(scenario.totalGbps()).isEqualTo(300);
        TopicPartition home =
                Partitions.of(Topic.EVENTS, NetworkId.homePartition(api.network(), Topic.DEFAULT_PARTITIONS));
        Wait.until("the offset after the marker is committed")
                .until(
                        () -> kafka.admin()
                                .listConsumerGroupOffsets(Topic.RGO_GROUP)
                                .partitionsToOffsetAndMetadata()
                                .get()
                                .get(home),
                        committed -> committed != null && committed.offset() == last + 1);
    }

    @Test
    void aCutIsRepairedBeforeTheOptimiseThatItInterrupts() {
        Api api = new Api(gateway, "interrupted");
        Published published = new Published(kafka, api.network());
        PublishedPlan lit = kafka.plans().await(api.network(), api.loadCost239());
        String used = lit.plan().lightpaths().get(0).links().get(0);

        tpa.process().freeze();
        long cut;
        try {
            published.awaitJob(api.change("POST", "/optimise?effort=fast&seed=2", ""));
            cut = api.setDown(used, true);
            published.awaitJob(cut);
        } finally {
            tpa.process().thaw();
        }
        PublishedPlan optimised = kafka.plans().await(api.network(), cut + 1);

        List<PublishedPlan> plans = published.plans();
        assertThat(plans)
                .extracting(PublishedPlan::revision)
                .containsExactly(lit.revision(), cut, optimised.revision());
        Plan repair = new Planner()
                .plan(optimised.scenario(), lit.options().toPlanOptions().withPrevious(lit.plan()));
        assertThat(plans.get(1).plan()).isEqualTo(repair.withRevision(cut));
        PlanOptions afresh =
                optimised.options().toPlanOptions().withPrevious(repair).withAfresh(true);
        assertThat(afresh.seed()).isEqualTo(2);
        assertThat(optimised.plan())
                .isEqualTo(new Planner().plan(optimised.scenario(), afresh).withRevision(optimised.revision()));
        assertThat(api.json("/history").findValuesAsText("reason"))
                .containsExactly("first plan", used + " cut; the optimise follows", "optimised");
        published.assertConsistent();
    }

    @Test
    void anOptimiseEndsWhileLinksKeepFailing() {
        Api api = new Api(gateway, "flapping");
        api.awaitPlan(api.loadCost239());
        api.change("POST", "/optimise?effort=normal", "");

        List<String> links = List.of(LINK, "Berlin-Prague");
        AtomicInteger turn = new AtomicInteger();
        Wait.until("the optimise has ended").pollInterval(Duration.ofMillis(1)).until(() -> {
            int down = turn.getAndIncrement() % 2;
            api.awaitPlan(api.change(
                    "POST",
                    "/links",
                    "{'links': [{'id': '%s', 'down': true}, {'id': '%s', 'down': false}]}"
                            .formatted(links.get(down), links.get(1 - down))));
            return api.json("/history").findValuesAsText("optimised").contains("true");
        });

        assertThat(api.json("/history").findValuesAsText("optimiseDeferred")).contains("true");
        new Published(kafka, api.network()).assertConsistent();
    }

    @Test
    void aLongFirstPlanShowsItsProgress() {
        Api api = new Api(gateway, "slow");
        tpa.process().freeze();
        JsonNode progress;
        try {
            api.loadCost239();
            progress = Wait.until("it waits for the workers")
                    .until(
                            () -> api.status().path("progress"),
                            now -> now.path("stage").asText().equals("tpa"));
        } finally {
            tpa.process().thaw();
        }

        double watts = api.awaitPlan(progress.get("revision").asLong())
                .at("/power/totalW")
                .asDouble();
        assertThat(progress.get("bestW").asDouble()).isCloseTo(watts, within(0.1 * watts));
        assertThat(api.status().has("progress")).isFalse();
    }

    @Test
    void anEditDoesWhatItsWhatIfShowedAndTheHistorySaysSo() {
        Api api = new Api(gateway, "edited");
        api.awaitPlan(api.loadCost239());
        String edit =
                "{'links': [{'from': 'London', 'to': 'Vienna', 'km': 1300}], 'parameters': {'marginDb': 1, 'pricePerKwh': 0.25}}";

        JsonNode whatIf = Api.parse(api.send("POST", "/what-if", edit));
        ObjectNode plan = (ObjectNode) api.awaitPlan(api.change("PATCH", "", edit));

        assertThat((JsonNode) plan.without("revision")).isEqualTo(whatIf.get("plan"));
        assertThat(api.send("PATCH", "", "{'parameters': {'marginDB': 1}}").body())
                .contains("400", "did you mean");
        JsonNode second = api.json("/history").at("/history/1");
        assertThat(second.get("reason").asText()).isEqualTo("London-Vienna added; marginDb, pricePerKwh set");
        Instant from = Instant.parse(second.get("time").asText()).plusMillis(1);
        JsonNode answer = api.json("/history?from=" + from + "&to=" + from.plusMillis(10));
        double savedKwh = plan.at("/saving/saved/totalW").asDouble() / 1000 * 0.01 / 3600;
        assertThat(answer.get("history")).containsExactly(second);
        assertThat(answer.at("/period/saved/kwh").asDouble()).isPositive().isCloseTo(savedKwh, within(1e-12));
        assertThat(answer.at("/period/saved/cost").asDouble()).isCloseTo(savedKwh / 4, within(1e-12));
    }

    @Test
    void aPeriodReachesBackPastTheSummariesThatTheGatewayKeeps() {
        Api api = new Api(gateway, "long-lived");
        PublishedPlan lit = kafka.plans().await(api.network(), api.loadCost239());
        // As if it had been planned again every second for ten minutes, up to now.
        Instant start = lit.at().minusSeconds(601);
        for (int i = 0; i <= 600; i++) {
            PublishedPlan plan = new PublishedPlan(
                    lit.network(),
                    lit.revision() + i,
                    start.plusSeconds(i),
                    lit.options(),
                    lit.scenario(),
                    lit.plan().withChange(new Change(0, 0, 0, 0, 0, 0, 0, 0, List.of())));
            var unused = kafka.send(new ProducerRecord<>(
                    Topic.HISTORY.topicName(), api.network(), Records.write(HistoryEntry.of(plan, List.of(), null))));
        }

        JsonNode answer = Wait.until("all are there")
                .until(
                        () -> api.json(
                                "/history?from=" + start.plusMillis(10_500) + "&to=" + start.plusMillis(590_500)),
                        found -> found.at("/period/plans").asInt() == 581);

        assertThat(answer.get("history")).hasSize(500);
        assertThat(answer.at("/period/used/kwh").asDouble())
                .isCloseTo(lit.plan().power().totalW() / 1000 * 580 / 3600, within(1e-9));
    }

    @Test
    void partitionsThatAreAddedForJobsAreUsedWithoutARestart() throws Exception {
        int grown = Topic.DEFAULT_PARTITIONS + 12;
        kafka.admin()
                .createPartitions(Map.of(Topic.LIGHTPATHS.topicName(), NewPartitions.increaseTo(grown)))
                .all()
                .get();
        kafka.plan("grown", Samples.cost239());

        AtomicInteger gbps = new AtomicInteger(100);
        Wait.until("a job on a new partition has been solved").until(() -> {
            kafka.plan("grown", Samples.parisToLondon(gbps.addAndGet(50)));
            return kafka.read(Topic.LIGHTPATHS).stream().anyMatch(job -> job.partition() >= Topic.DEFAULT_PARTITIONS);
        });
    }
}
