package io.wattpath.events;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NetworkStateTest {
    private static final NetworkEvent.Replace CREATE = NetworkEvent.replace(
            new Scenario(
                    "pair",
                    List.of(Node.of("a"), Node.of("b")),
                    List.of(Link.of("a", "b", 100)),
                    List.of(),
                    Parameters.DEFAULTS),
            null);
    private static final NetworkEvent UNFIT =
            NetworkEvent.traffic(List.of(RateChange.of("a", "b", 5), RateChange.of("a", "z", 1)));

    @Test
    void anEventThatDoesNotFitChangesNothingButTheRejections() {
        NetworkState state = after(CREATE, rate(10), UNFIT.withBy("ana"));

        assertThat(state.scenario().totalGbps()).isEqualTo(10);
        assertThat(List.of(state.revision(), state.acceptedRevision(), state.deadLetters()))
                .containsExactly(3L, 2L, 1L);
        assertThat(state.rejections()).singleElement().satisfies(rejection -> {
            assertThat(rejection.by()).isEqualTo("ana");
            assertThat(rejection.cause()).contains("demands[1].to", "\"z\"");
        });
    }

    @Test
    void keepsOnlyTheLatestRejections() {
        NetworkState state = after(Collections.nCopies(50, UNFIT).toArray(NetworkEvent[]::new));

        assertThat(state.deadLetters()).isEqualTo(50);
        assertThat(state.rejections())
                .hasSize(20)
                .last()
                .extracting(Rejection::revision)
                .isEqualTo(50L);
    }

    @Test
    void oldEventsCannotBringADeletedNetworkBack() {
        NetworkState deleted = after(CREATE, NetworkEvent.delete());

        assertThat(deleted.apply(logged(1, CREATE)).exists()).isFalse();
        assertThat(deleted.apply(logged(3, rate(1))).rejections().get(0).cause())
                .contains("no network");
        assertThat(deleted.apply(logged(3, CREATE)).createdRevision()).isEqualTo(3);
    }

    @Test
    void aRepeatedEventIsAcceptedAndChangesNothing() {
        NetworkEvent retried = rate(1).withId("first");
        NetworkEvent moved = rate(2).withMovedFrom(new NetworkEvent.Position(4, 17));

        NetworkState state = after(CREATE, retried, moved, rate(3), retried, moved);

        assertThat(state.scenario().totalGbps()).isEqualTo(3);
        assertThat(state.acceptedRevision()).isEqualTo(6);
    }

    @Test
    void newOptionsStayAndAskForPlanningAfresh() {
        NetworkOptions paper = NetworkOptions.of(Strategy.PAPER, null, null);

        NetworkState state = after(CREATE, NetworkEvent.replace(CREATE.scenario(), paper), CREATE, rate(1));

        assertThat(state.options()).isEqualTo(paper);
        assertThat(state.afreshRevision()).isEqualTo(2);
    }

    @Test
    void aFollowerTakesBackAnEventThatCouldNotBePlanned() {
        LiveNetwork live = new LiveNetwork("n");
        NetworkEvent back = NetworkEvent.traffic(List.of(RateChange.of("b", "a", 1)));
        Stream.of(logged(1, CREATE), logged(2, rate(10)), logged(3, back), logged(2, rate(10)))
                .forEach(live::append);
        assertThat(live.current().scenario().totalGbps()).isEqualTo(11);

        live.settle(after(CREATE).reject(logged(2, rate(10)), "planning failed"));
        live.settle(after(CREATE));

        assertThat(live.current().scenario().totalGbps()).isEqualTo(1);
        assertThat(live.pending()).extracting(LoggedEvent::offset).containsExactly(2L);
    }

    private static NetworkState after(NetworkEvent... events) {
        NetworkState state = NetworkState.absent("n");
        for (NetworkEvent event : events) {
            state = state.apply(logged(state.revision() + 1, event));
        }
        return state;
    }

    private static NetworkEvent rate(double gbps) {
        return NetworkEvent.traffic(List.of(RateChange.of("a", "b", gbps)));
    }

    @Test
    void aMovedEventIsNewByItsTimeOnceOffsetsHaveStartedAgain() {
        NetworkEvent before = rate(2).withMovedFrom(new NetworkEvent.Position(4, 17, Instant.ofEpochSecond(5)));
        SeenEvents seen = SeenEvents.NONE.with(before);

        assertThat(seen.contains(before)).isTrue();
        assertThat(seen.contains(rate(3).withMovedFrom(new NetworkEvent.Position(4, 0, Instant.ofEpochSecond(6)))))
                .isFalse();
    }

    private static LoggedEvent logged(long revision, NetworkEvent event) {
        return new LoggedEvent(revision - 1, Instant.EPOCH, "", event, null);
    }
}
