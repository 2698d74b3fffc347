package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Metric;
import io.wattpath.planner.network.Outage;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Reroute;
import io.wattpath.planner.routers.Commodity;
import io.wattpath.planner.routers.FirstSecond;
import io.wattpath.planner.routers.Outages;
import io.wattpath.planner.routers.TrunkGraph;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cases small enough for paper: every lightpath pair draws 40 W for 400 Gb/s, and nothing else draws anything. */
class RoutersTest {
    private static final List<Link> TRIANGLE = links("a-b 100", "b-c 100", "a-c 150");

    @Test
    void theSearchFindsTheLeastThatEnumerationDoes() {
        List<Link> ring = links("a-b 100", "b-c 100", "c-d 100", "d-a 100");
        for (int seed = 0; seed < 4; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Demand> traffic = Stream.of("a>b", "a>c", "d>b", "c>d", "b>a")
                    .map(pair ->
                            demands(pair + " " + (20 + random.nextInt(330))).get(0))
                    .toList();
            Scenario scenario = paper(ring, traffic).withParameter("ipRouting", seed % 2 == 0 ? "igp" : "engineered");
            Plan plan = Networks.checked(scenario, PlanOptions.defaults());

            assertThat(plan.power().totalW()).as("seed %d", seed).isEqualTo(40.0 * fewestPairs(scenario));
            assertThat(plan.unprotectedGbps()).isZero();
        }
    }

    @Test
    void theBoundCountsTheLightpathsThatACutLeavesANode() {
        Plan plan = Networks.checked(paper(TRIANGLE, demands("a>b 700")), PlanOptions.defaults());

        assertThat(plan.power().totalW()).isEqualTo(160);
        assertThat(plan.bounds().totalW()).isBetween(159.0, 160.0);
        // Two pairs on each of the three links.
        assertThat(plan.saving().shortest().totalW()).isEqualTo(240);
    }

    @Test
    void whatHasNoRoomInACutIsMarkedAndTheHigherPriorityKeepsIt() {
        Scenario scenario = paper(
                        TRIANGLE,
                        List.of(
                                Demand.of("low", "a", "b", 300),
                                Demand.of("high", "a", "b", 300).withPriority(1)))
                .withParameter("transpondersPerNode", 2);
        Plan plan = Networks.plan(scenario, Strategy.ENERGY);

        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.unprotectedGbps()).isCloseTo(200, within(0.01));
        assertThat(plan.flows())
                .filteredOn(flow -> flow.unprotected() != null)
                .allMatch(flow ->
                        flow.demand().equals("low") && flow.unprotected().startsWith("a cut of link "));
    }

    @Test
    void aDemandThatDeclinesProtectionGetsNoRoom() {
        Scenario scenario = paper(
                TRIANGLE,
                List.of(
                        Demand.of("safe", "a", "b", 100),
                        Demand.of("bulk", "a", "b", 700).decliningProtection()));

        assertThat(Networks.plan(scenario, Strategy.ENERGY).power().totalW()).isLessThanOrEqualTo(120);
    }

    @Test
    void routersThatTreatAllTrafficAlikeRefuseADemandsOwnRuleByName() {
        Scenario scenario = paper(
                TRIANGLE,
                List.of(
                        Demand.of("a", "b", 100).withMaxDelayMs(3.0),
                        Demand.of("b", "c", 1).withProtection(Protection.LINK)));

        assertThatThrownBy(() -> scenario.withParameter("ipRouting", "igp"))
                .hasMessageContainingAll("demands[0].maxDelayMs", "\"a>b\"", "demands[1].protection");
        assertThatThrownBy(() -> Networks.plan(scenario, Strategy.PAPER))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("paper cannot plan under protection reroute");
    }

    @Test
    void theCheckFindsADetourThatIsMissingTooFullOrCut() {
        Scenario scenario = paper(TRIANGLE, demands("a>b 390"));
        Plan plan = Networks.plan(scenario, Strategy.ENERGY);
        List<Reroute> overTheCut = plan.reroutes().stream()
                .map(each -> new Reroute(each.links(), plan.flows()))
                .toList();

        assertThat(PlanCheck.check(scenario, plan.withReroutes(List.of())).faults())
                .anyMatch(fault -> fault.contains("have no way round"));
        assertThat(PlanCheck.check(scenario, plan.withReroutes(overTheCut)).faults())
                .anyMatch(fault -> fault.contains("is sent over the cut"));
        assertThat(PlanCheck.check(scenario.withParameter("maxUtilisationAfterCut", 0.9), plan)
                        .faults())
                .anyMatch(fault -> fault.contains("carries 390 Gb/s, but may carry 360"));
        assertThat(PlanCheck.check(scenario.withParameter("protection", "none"), plan)
                        .faults())
                .anyMatch(fault -> fault.contains("is no cut that tunnels must go round"));
    }

    @Test
    void theCheckRoutesAsTheRoutersWould() {
        Scenario scenario = paper(TRIANGLE, demands("a>b 390", "c>b 10")).withParameter("ipRouting", "igp");
        Plan hopByHop = Networks.plan(scenario, Strategy.SHORTEST);
        Plan bare = Networks.plan(scenario.withParameter("protection", "none"), Strategy.ENERGY);

        assertThat(PlanCheck.check(scenario.withMetrics(List.of(new Metric("a", "b", 450))), hopByHop)
                        .faults())
                .contains("bundle from a to b: routers put 195 Gb/s on it, but the flows put 390");
        assertThat(PlanCheck.check(scenario.withParameter("maxUtilisationAfterCut", 0.99), hopByHop)
                        .faults())
                .contains("cut of link a-b: routers put 400 Gb/s on the bundle from c to b, which may carry 396");
        assertThat(PlanCheck.check(scenario, bare).faults()).anyMatch(fault -> fault.endsWith("has no lit path"));
    }

    @Test
    void underIgpARouteThatComesWaitsForOneSwitchOver() {
        Scenario scenario = paper(TRIANGLE, demands("a>b 100")).withParameter("ipRouting", "igp");
        Plan next =
                Networks.replan(scenario, Networks.plan(scenario.withParameter("protection", "none"), Strategy.ENERGY));

        assertThat(next.change().steps())
                .extracting(Change.Step::action)
                .containsExactly(Change.Action.SET_UP, Change.Action.SET_UP, Change.Action.SWITCH_OVER);
        assertThat(next.change().steps().get(0).detail()).endsWith("keep it out of service");
    }

    private static Scenario paper(List<Link> links, List<Demand> demands) {
        return scenario(links, demands)
                .withParameter("catalogue", List.of(new CatalogueMode("400G", 400, 60, 75, 10, 20)))
                .withParameter("duplex", true)
                .withParameter("groomingPjPerBit", 0)
                .withParameter("amplifierW", 0)
                .withParameter("amplifierSleep", false)
                .withParameter("protection", "reroute");
    }

    /** Tries every way to put ever more pairs of lightpaths on the twelve routes of a ring of four. */
    private static int fewestPairs(Scenario scenario) {
        Topology topology = Topology.of(scenario);
        TrunkGraph graph = new TrunkGraph(new Outages(topology, Outage.all(scenario)));
        FirstSecond routers = FirstSecond.of(
                scenario,
                graph,
                scenario.demands().stream()
                        .map(demand -> Commodity.afterCut(topology, demand, demand.gbps()))
                        .toList());
        List<int[]> routes = IntStream.range(0, 12)
                .mapToObj(each -> IntStream.rangeClosed(0, each / 4)
                        .map(hop -> 2 * ((each + hop) % 4))
                        .toArray())
                .toList();
        return IntStream.iterate(1, pairs -> pairs + 1)
                .filter(pairs -> fits(graph, routers, routes, pairs))
                .findFirst()
                .orElseThrow();
    }

    private static boolean fits(TrunkGraph graph, FirstSecond routers, List<int[]> routes, int pairs) {
        if (pairs == 0) {
            return IntStream.range(0, graph.outages().count()).allMatch(cut -> routers.lostGbps(cut) == 0);
        }
        boolean found = false;
        for (int i = 0; i < routes.size() && !found; i++) {
            List<List<Integer>> ways =
                    List.of(TrunkGraph.key(routes.get(i)), TrunkGraph.key(Topology.reversed(routes.get(i))));
            ways.forEach(way -> graph.add(way, 400));
            found = fits(graph, routers, routes.subList(i, routes.size()), pairs - 1);
            ways.forEach(way -> graph.add(way, -400));
        }
        return found;
    }
}
