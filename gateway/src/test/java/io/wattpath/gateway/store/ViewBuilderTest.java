package io.wattpath.gateway.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.events.HistoryEntry;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkId;
import io.wattpath.events.NetworkOptions;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.events.Versioned;
import io.wattpath.formats.Examples;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class ViewBuilderTest {
    private static final String ID = "net";
    private static final int PARTITIONS = 3;
    private static final int HOME = NetworkId.homePartition(ID, PARTITIONS);
    private static final Scenario SCENARIO = Examples.scenario("cost239-5");
    private static final NetworkEvent CREATE = NetworkEvent.replace(SCENARIO, null);

    private final History history = new History(null);
    private final ViewBuilder builder = new ViewBuilder(PARTITIONS, history);
    private final Map<String, Optional<NetworkView>> views = new HashMap<>();

    private void take(Topic topic, long offset, Versioned value) {
        builder.take(new ConsumerRecord<>(topic.topicName(), HOME, offset, ID, Records.write(value)));
    }

    private void takePlan(long revision) {
        Plan plan = new Plan(
                revision,
                null,
                null,
                Power.of(1, 0, 0),
                null,
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null);
        PublishedPlan published =
                new PublishedPlan(ID, revision, Instant.EPOCH, NetworkOptions.DEFAULT, SCENARIO, plan);
        take(Topic.PLANS, revision, published);
        take(Topic.HISTORY, revision, HistoryEntry.of(published, List.of(), null));
    }

    private Optional<NetworkView> view() {
        builder.publish(views::put);
        return views.getOrDefault(ID, Optional.empty());
    }

    @Test
    void aNetworkMadeAgainHasNeitherThePlanNorTheHistoryOfTheDeletedOne() {
        take(Topic.EVENTS, 0, CREATE);
        takePlan(1);
        assertThat(view().orElseThrow().pending()).isFalse();

        take(Topic.EVENTS, 1, NetworkEvent.delete());
        assertThat(view()).isEmpty();

        take(Topic.EVENTS, 2, CREATE);
        NetworkView again = view().orElseThrow();
        assertThat(again.published()).isNull();
        assertThat(history.after(again, 0)).isEmpty();
    }

    @Test
    void oldEventsDoNotBringADeletedNetworkBack() {
        take(Topic.NETWORKS, 0, NetworkState.absent(ID).accept(CREATE, 1).accept(NetworkEvent.delete(), 2));
        take(Topic.EVENTS, 0, CREATE);

        assertThat(view()).isEmpty();
    }

    @Test
    void passesOverRecordsThatAreMisplacedOrUnreadable() {
        builder.take(
                new ConsumerRecord<>(Topic.EVENTS.topicName(), (HOME + 1) % PARTITIONS, 0, ID, Records.write(CREATE)));
        builder.take(new ConsumerRecord<>(Topic.EVENTS.topicName(), HOME, 0, null, Records.write(CREATE)));
        assertThat(view()).isEmpty();

        take(Topic.EVENTS, 1, CREATE);
        takePlan(2);
        assertThat(view()).isPresent();
        builder.take(new ConsumerRecord<>(Topic.PLANS.topicName(), HOME, 3, ID, "{".getBytes(UTF_8)));
        assertThat(view().orElseThrow().covers(2)).isTrue();
    }

    @Test
    void keepsOnlyTheLatestHistory() {
        take(Topic.EVENTS, 0, CREATE);
        IntStream.rangeClosed(1, History.PLANS_KEPT + 2).forEach(this::takePlan);

        assertThat(history.after(view().orElseThrow(), 0))
                .hasSize(History.PLANS_KEPT)
                .first()
                .extracting(Summary::revision)
                .isEqualTo(3L);
    }
}
