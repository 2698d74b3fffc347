package io.wattpath.rgo.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.events.LoggedEvent;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkState;
import io.wattpath.events.Records;
import io.wattpath.events.Topic;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;

class RenumberingTest {
    private static final NetworkEvent CREATE = NetworkEvent.replace(
                    new Scenario(
                            "pair",
                            List.of(Node.of("a"), Node.of("b")),
                            List.of(Link.of("a", "b", 100)),
                            List.of(),
                            Parameters.DEFAULTS),
                    null)
            .withSentAt(Instant.ofEpochMilli(9));
    private static final NetworkEvent CUT = NetworkEvent.linkChanges(List.of(new LinkChange("a-b", true)));
    private static final NetworkEvent RATE = NetworkEvent.traffic(List.of(RateChange.of("a", "b", 5)));
    private static final NetworkState BEFORE =
            NetworkState.absent("n").apply(logged(11, 10, CREATE)).apply(logged(12, 20, CUT));

    @Test
    void aCopyIsPassedOverUpToTheLastEventThatWasApplied() {
        NetworkState after = renumbered(record(0, 10, CREATE), record(1, 20, CUT), record(2, 20, RATE));

        assertThat(after.lastOffset()).isEqualTo(1);
        assertThat(after.revisionAt(2)).isGreaterThan(BEFORE.revision() + 1_000_000);
    }

    @Test
    void aSenderThatRepeatsItselfInANewLogLosesNothing() {
        assertThat(renumbered(record(0, 30, RATE), record(1, 31, CUT)).lastOffset())
                .isEqualTo(-1);
    }

    @Test
    void anOlderBackupUndoesNothingWhetherItIsWrittenBeforeOrAfterwards() {
        assertThat(renumbered(record(0, 30, CREATE), record(1, 31, RATE)).lastOffset())
                .isZero();

        NetworkState after = renumbered()
                .apply(logged(0, 30, CREATE))
                .apply(logged(1, 31, RATE.withSentAt(Instant.ofEpochMilli(31))));

        assertThat(after.scenario().links()).allMatch(Link::down);
        assertThat(after.scenario().totalGbps()).isEqualTo(5);
        assertThat(after.rejections()).hasSize(1);
    }

    @SafeVarargs
    private static NetworkState renumbered(ConsumerRecord<String, byte[]>... log) {
        Renumbering renumbering = new Renumbering();
        renumbering.add(BEFORE, Instant.ofEpochMilli(21));
        for (ConsumerRecord<String, byte[]> record : log) {
            renumbering.take(record);
        }
        return Records.read(Records.write(renumbering.states(0).get(0)), NetworkState.class);
    }

    private static LoggedEvent logged(long offset, long timestampMs, NetworkEvent event) {
        return LoggedEvent.read(offset, timestampMs, Records.write(event));
    }

    private static ConsumerRecord<String, byte[]> record(long offset, long timestampMs, NetworkEvent event) {
        return new ConsumerRecord<>(
                Topic.EVENTS.topicName(),
                0,
                offset,
                timestampMs,
                TimestampType.LOG_APPEND_TIME,
                0,
                0,
                "n",
                Records.write(event),
                new RecordHeaders(),
                Optional.empty());
    }
}
