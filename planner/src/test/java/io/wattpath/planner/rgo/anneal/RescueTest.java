package io.wattpath.planner.rgo.anneal;

import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.rgo.anneal.SmallSearch.AMPLIFIER_W;
import static io.wattpath.planner.rgo.anneal.SmallSearch.TRANSCEIVER_W;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.LiveTraffic;
import io.wattpath.planner.rgo.anneal.SmallSearch.Layout;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The move of the search for capacity, on one-way fibres that hold one lightpath each. */
class RescueTest {
    private static final long WORK = 100_000;

    @Test
    void trafficInTheWayTakesADetourWhateverTheWatts() {
        List<Link> triangle = links("a-b 100", "b-c 100", "a-c 250").stream()
                .map(link -> link.withOneWay(true))
                .toList();
        Layout blocked = new Layout(TRANSCEIVER_W + (2 + 2) * AMPLIFIER_W, "a>c 400: a-b-c", "a>b 400:");
        for (int seed = 0; seed < SmallSearch.SEEDS; seed++) {
            SmallSearch search = new SmallSearch(triangle, SmallSearch.SLOT_GHZ, blocked.flows(), seed);
            search.assertIs(blocked);
            Rescue rescue = new Rescue(
                    search.context,
                    search.splitter,
                    LiveTraffic.none(search.context.state.network.problem),
                    /* lit= */ false,
                    /* wattsFirst= */ false,
                    Monitor.NONE);

            assertThat(rescue.fillGaps(WORK, /* stopAtFirstMiss= */ false)).isFalse();
            assertThat(rescue.run(WORK)).isTrue();

            search.assertIs(new Layout(2 * TRANSCEIVER_W + (2 + 4) * AMPLIFIER_W, "a>c 400: a-c", "a>b 400: a-b"));
        }
    }
}
