package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Traffic that is flowing gives way only to a higher priority. */
class LiveTrafficTest {
    private static final PlanOptions FAST =
            PlanOptions.defaults().withEffort(Effort.FAST).withThreads(1);
    private static final double SLACK_GBPS = 0.02;

    private static final Scenario RING = scenario(
                    links("A-B 300", "B-C 800", "C-D 800", "D-A 800"),
                    demands("B>D 400", "B>C 400", "D>C 600", "A>C 100"))
            .withParameter("bandGhz", 70)
            .withParameter("transpondersPerNode", 2);

    @Test
    void aCutDoesNotDropABystanderForItsEquals() {
        Plan plan = Networks.replan(cut(RING), litRing());

        assertThat(carriedGbps(plan, "B>C")).isEqualTo(400);
        assertThat(carriedGbps(plan, "D>C")).isGreaterThanOrEqualTo(400);
    }

    @Test
    void aBystanderGivesWayToAHigherPriority() {
        Scenario urgent = Networks.withEveryDemand(
                RING, demand -> demand.withPriority(demand.id().equals("B>D") ? 1 : 0));
        Plan plan = Networks.replan(cut(urgent), litRing());

        assertThat(carriedGbps(plan, "B>D")).isEqualTo(400);
        assertThat(carriedGbps(plan, "B>C")).isLessThan(400);
    }

    @Test
    void tightNetworksKeepWhatIsFlowing() {
        assertKept(LongStream.range(50, 90), /* routers= */ false, null);
    }

    @Test
    void aTwinThatIsPackedByItsOwnWidthKeepsItsTraffic() {
        assertKept(LongStream.of(291), /* routers= */ false, null);
    }

    @Test
    void soTheyDoWithinALimitOnChanges() {
        assertKept(LongStream.of(32, 54, 58, 70, 74), /* routers= */ false, 12);
    }

    @Test
    void soTheyDoUnderTheRoutersRules() {
        assertKept(LongStream.of(16, 18, 30, 54, 67, 117, 120, 225), /* routers= */ true, null);
    }

    private static void assertKept(LongStream seeds, boolean routers, Integer maxChanges) {
        assertThat(seeds.boxed().flatMap(seed -> wronged(seed, routers, maxChanges).stream()))
                .isEmpty();
    }

    private static Plan litRing() {
        return Networks.plan(RING.withDemands(demands("B>D 400", "B>C 400", "D>C 400")), Strategy.SHORTEST);
    }

    private static Scenario cut(Scenario ring) {
        return ring.withLinkChanges(List.of(new LinkChange("A-B", true)));
    }

    /** The demands that lose live traffic in a seeded re-plan, although no more urgent demand gains any. */
    static List<String> wronged(long seed, boolean routers, Integer maxChanges) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario before = routers ? RandomRouters.on(tight(random), seed) : tight(random);
        // Shortest paths are quick to plan, and leave a re-plan most to gain by dropping traffic.
        Plan lit = new Planner().plan(before, routers || seed % 8 == 0 ? FAST : FAST.withStrategy(Strategy.SHORTEST));
        Scenario after = later(before, random);
        Plan plan = new Planner().plan(after, FAST.withPrevious(lit).withMaxChanges(maxChanges));
        int gaining = after.demands().stream()
                .filter(demand -> carriedGbps(plan, demand.id()) > liveGbps(after, lit, demand) + SLACK_GBPS)
                .mapToInt(Demand::priority)
                .max()
                .orElse(Integer.MIN_VALUE);
        return after.demands().stream()
                .filter(demand -> demand.priority() >= gaining
                        && carriedGbps(plan, demand.id()) < liveGbps(after, lit, demand) - SLACK_GBPS)
                .map(demand -> "seed %d: %s falls from %s to %s"
                        .formatted(seed, demand.id(), liveGbps(after, lit, demand), carriedGbps(plan, demand.id())))
                .toList();
    }

    /** A ring with a chord, a narrow band and few transponders. Two in three have no priorities. */
    private static Scenario tight(SplittableRandom random) {
        int nodes = random.nextInt(4, 7);
        List<Link> links = new ArrayList<>(List.of(Link.of("chord", "n0", "n2", 100 * random.nextInt(2, 12))));
        for (int i = 0; i < nodes; i++) {
            links.add(Link.of("l" + i, "n" + i, "n" + (i + 1) % nodes, 100 * random.nextInt(1, 10)));
        }
        int priorities = random.nextInt(3) == 0 ? 3 : 1;
        List<Demand> demands = new ArrayList<>();
        for (int i = random.nextInt(4, 9); i > 0; i--) {
            int from = random.nextInt(nodes);
            demands.add(Demand.of(
                            "d" + i,
                            "n" + from,
                            "n" + (from + random.nextInt(1, nodes)) % nodes,
                            50 * random.nextInt(1, 13))
                    .withPriority(random.nextInt(priorities))
                    .withProtection(random.nextInt(8) == 0 ? Protection.LINK : Protection.NONE));
        }
        return scenario(links, demands)
                .withParameter("bandGhz", random.nextInt(70, 200))
                .withParameter("transpondersPerNode", random.nextInt(2, 5))
                .withParameter("duplex", random.nextInt(4) == 0)
                .withParameter("catalogue", random.nextInt(4) == 0 ? Networks.CATALOGUE : null);
    }

    /** A cut, other rates, or both. */
    private static Scenario later(Scenario scenario, SplittableRandom random) {
        int kind = random.nextInt(3);
        String link =
                scenario.links().get(random.nextInt(scenario.links().size())).id();
        return Networks.withEveryDemand(
                        scenario,
                        demand -> kind == 0
                                ? demand
                                : demand.withGbps(Math.rint(demand.gbps() * random.nextDouble(0.6, 1.8))))
                .withLinkChanges(List.of(new LinkChange(link, kind != 1)));
    }

    private static double liveGbps(Scenario after, Plan lit, Demand demand) {
        List<String> down =
                after.links().stream().filter(Link::down).map(Link::id).toList();
        Set<String> whole = lit.lightpaths().stream()
                .filter(lightpath -> Collections.disjoint(lightpath.links(), down))
                .map(Lightpath::id)
                .collect(Collectors.toSet());
        return Math.min(
                demand.gbps(),
                lit.flows().stream()
                        .filter(flow -> flow.demand().equals(demand.id()))
                        .filter(flow -> whole.containsAll(flow.lightpaths())
                                || (!flow.backup().isEmpty() && whole.containsAll(flow.backup())))
                        .mapToDouble(Flow::gbps)
                        .sum());
    }

    private static double carriedGbps(Plan plan, String demand) {
        return plan.flows().stream()
                .filter(flow -> flow.demand().equals(demand))
                .mapToDouble(Flow::gbps)
                .sum();
    }
}
