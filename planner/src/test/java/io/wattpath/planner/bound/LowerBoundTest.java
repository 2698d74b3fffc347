package io.wattpath.planner.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.check.Sketch;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.PinnedLightpath;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Each part of the bound meets a valid plan where that plan is plainly the best. */
class LowerBoundTest {
    private static final List<CatalogueMode> ONE_MODE = List.of(new CatalogueMode("400G", 400, 60, 75, 15, 40));
    private static final String TRIANGLE = "a-b 100, b-c 100, a-c 180";

    private static void assertTight(Scenario scenario, Function<Sketch, Sketch> best) {
        Sketch sketch = best.apply(new Sketch(scenario));
        double totalW = sketch.plan().power().totalW();

        assertThat(sketch.faults()).isEmpty();
        assertThat(LowerBound.of(scenario, sketch.plan()).totalW()).isBetween(0.995 * totalW, totalW);
        assertThat(LowerBound.of(scenario, sketch.plan(), 1).totalW()).isBetween(0.995 * totalW, totalW);
    }

    private static Scenario catalogue(String links, String demands) {
        return Sketch.scenario(links, demands).withParameter("catalogue", ONE_MODE);
    }

    /** The bound needs to know only how much is carried, so each demand rides one token lightpath. */
    private static double boundW(Scenario scenario) {
        return boundW(scenario, 0);
    }

    private static double boundW(Scenario scenario, double effort) {
        Link link = scenario.links().get(0);
        Sketch sketch = new Sketch(scenario).light("1", link.from() + link.to(), 1, 0);
        scenario.demands().forEach(demand -> sketch.flow(demand.id(), demand.gbps(), "1"));
        return LowerBound.of(scenario, sketch.plan(), effort).totalW();
    }

    private static Scenario amplifiersOnly(Scenario scenario) {
        return scenario.withParameter("catalogue", List.of(new CatalogueMode("free", 400, 60, 75, 0, 0)))
                .withParameter("groomingPjPerBit", 0);
    }

    @Test
    void blockedTrafficCostsNothingButAlwaysOnLinksDo() {
        Scenario scenario = Sketch.scenario(TRIANGLE, "a>c 400");

        assertTight(scenario, sketch -> sketch);
        assertTight(Sketch.withLinks(scenario, link -> link.withAlwaysOn(true), "a-b"), sketch -> sketch);
    }

    @Test
    void aPairSplitsItsTrafficEvenlyOverOfdmLightpaths() {
        assertTight(
                Sketch.scenario(TRIANGLE, "a>c 600"),
                sketch -> sketch.light("1", "ac", 300, 0)
                        .light("2", "ac", 300, 99)
                        .flow("a>c", 300, "1")
                        .flow("a>c", 300, "2"));
    }

    @Test
    void aTrickleIsGroomedButItsSourceStillNeedsATransmitter() {
        assertTight(
                catalogue("a-b 100, b-c 100", "a>b 1, b>c 1, a>c 1"),
                sketch -> sketch.light("1", "ab", 2, 0)
                        .light("2", "bc", 2, 0)
                        .flow("a>b", 1, "1")
                        .flow("b>c", 1, "2")
                        .flow("a>c", 1, "1", "2"));
    }

    @Test
    void duplexPaysForIdleTwinsAndBothFibres() {
        assertTight(
                catalogue("a-b 100, b-c 100", "a>c 400").withParameter("duplex", true),
                sketch -> sketch.light("1", "abc", 400, 0)
                        .light("2", "cba", 400, 0)
                        .flow("a>c", 400, "1"));
    }

    @Test
    void duplexNeedsATreeWhereOneWayTrafficNeedsOnlyARing() {
        Scenario ring = amplifiersOnly(Sketch.scenario("a-b 50, b-c 50, c-d 50, d-a 50", "a>b 1, b>c 1, c>d 1, d>a 1"));

        assertThat(boundW(ring)).isEqualTo(4 * 12);
        assertThat(boundW(ring.withParameter("duplex", true))).isEqualTo(6 * 12);
    }

    @Test
    void aBackupNeedsItsOwnTransponderAndFibre() {
        Scenario scenario = Sketch.withEveryDemand(
                catalogue(TRIANGLE, "a>c 100"), demand -> demand.withProtection(Protection.LINK));

        assertTight(
                scenario,
                sketch -> sketch.light("1", "ac", 100, 0)
                        .light("2", "abc", 100, 0)
                        .flow(new Flow("a>c", 100, List.of("1"), List.of("2"))));
    }

    @Test
    void aFlowThatHasLostItsBackupPaysForNone() {
        Scenario scenario = Sketch.withEveryDemand(
                catalogue(TRIANGLE, "a>c 100"), demand -> demand.withProtection(Protection.LINK));
        Plan plan = new Sketch(scenario)
                .light("1", "ac", 100, 0)
                .flow(new Flow("a>c", 100, List.of("1"), List.of(), "a link is down"))
                .plan();

        assertThat(LowerBound.of(scenario, plan, 1).totalW())
                .isCloseTo(plan.power().totalW(), within(0.02));
    }

    @Test
    void anIdlePinnedLightpathCostsItsWattsAndItsFibresAndAFilledOneSavesAnother() {
        PinnedLightpath pinned = new PinnedLightpath(
                "1", List.of("a", "b", "c"), List.of("a-b", "b-c"), "400G", null, null, null, 193.55, -5);
        Scenario scenario = catalogue(TRIANGLE, "a>c 300").withPinned(List.of(pinned));

        assertTight(scenario, sketch -> sketch.light("1", "abc", 400, 0));
        assertTight(scenario, sketch -> sketch.light("1", "abc", 400, 0).flow("a>c", 300, "1"));
    }

    @Test
    void idleTransceiversDrawTheirStandby() {
        Scenario scenario = catalogue(TRIANGLE, "a>c 300, c>a 300").withParameter("standbyW", 5);
        scenario = scenario.withNodes(
                scenario.nodes().stream().map(node -> node.withTransceivers(4)).toList());

        assertTight(
                scenario,
                sketch -> sketch.light("1", "ac", 400, 0)
                        .light("2", "ca", 400, 0)
                        .flow("a>c", 300, "1")
                        .flow("c>a", 300, "2"));
    }

    @Test
    void aRingThatWouldPutAPairOutOfReachIsNoBargain() {
        // Going round by b, a>c would have to be regenerated, which costs more than the direct fibre.
        Scenario scenario = catalogue("a-b 1500, b-c 1500, a-c 1500", "a>b 400, b>c 400, a>c 400");

        assertThat(boundW(scenario)).isCloseTo(3 * 40 + 2 * 19 * 12, within(0.1));
        assertThat(boundW(scenario, 1)).isCloseTo(3 * 40 + 3 * 19 * 12, within(0.1));
    }

    @Test
    void aTrickleAlongThreeLightpathsIsGroomedTwice() {
        Scenario scenario = catalogue("a-b 9, b-c 9, c-d 9", "a>b 300, b>c 300, c>d 300, a>d 10")
                .withParameter("amplifierW", 0);

        assertThat(boundW(scenario)).isCloseTo(3 * 40 + 0.8 * 10, within(0.1));
        assertThat(boundW(scenario, 1)).isCloseTo(3 * 40 + 2 * 0.8 * 10, within(0.1));
    }

    @Test
    void aHubThatIsTooFarOutOfTheWaySavesNoGrooming() {
        Scenario scenario = catalogue(
                        "a-b 9, b-c 9, c-d 9, a-e 50, e-d 50", "a>b 300, b>c 300, c>d 300, a>e 300, e>d 300, a>d 10")
                .withParameter("amplifierW", 0);

        assertThat(boundW(scenario, 1)).isCloseTo(5 * 40 + 0.8 * 10, within(0.1));
        assertThat(boundW(scenario.withParameter("maxStretch", 1.5), 1)).isCloseTo(5 * 40 + 2 * 0.8 * 10, within(0.1));
    }

    @Test
    void trafficBeyondReachPaysForRegeneration() {
        assertThat(boundW(catalogue("a-b 1500, b-c 1500", "a>c 400")))
                .isCloseTo(2 * 40 + 0.8 * 400 + 2 * 19 * 12, within(0.1));
    }

    @Test
    void aLongerRouteCountsIfItIsQuieter() {
        Scenario scenario = Sketch.withLinks(
                        catalogue("a-b 150, b-c 150, a-c 240", "a>c 400"),
                        link -> link.withSpans(List.of(240.0), null),
                        "a-c")
                .withParameter("amplifierW", 0);

        assertTight(scenario, sketch -> sketch.light("1", "abc", 400, 0).flow("a>c", 400, "1"));
    }

    @Test
    void rulesThatCostSnrRaiseTheBound() {
        Scenario scenario = Sketch.scenario("a-b 800", "a>b 400");

        Map.of("marginDb", 6, "maxLaunchDbm", -10, "transmitterSnrDb", 17, "roadmSnrDb", 20)
                .forEach((name, value) -> assertThat(boundW(scenario.withParameter(name, value)))
                        .as(name)
                        .isGreaterThan(boundW(scenario) + 1));
    }

    @Test
    void aCapOnTranspondersForcesGrooming() {
        Scenario scenario = catalogue("a-b 100, b-c 100", "a>b 200, a>c 200");

        assertThat(boundW(scenario.withParameter("transpondersPerNode", 1)))
                .isBetween(boundW(scenario) + 100, 2 * 40 + 0.8 * 200 + 48);
    }

    @Test
    void stretchAndDelayCapsAndFullFibresWakeTheDirectLink() {
        Scenario scenario = amplifiersOnly(Sketch.scenario(TRIANGLE, "a>b 400, b>c 400, a>c 400"));

        assertThat(boundW(scenario)).isEqualTo(48);
        assertThat(boundW(scenario.withParameter("maxStretch", 1.12))).isEqualTo(48);
        assertThat(boundW(scenario.withParameter("maxStretch", 1.1))).isEqualTo(84);
        assertThat(boundW(Sketch.withEveryDemand(scenario, demand -> demand.withMaxDelayMs(0.95))))
                .isEqualTo(84);
        Scenario viaB = Sketch.withEveryDemand(
                scenario,
                demand -> demand.id().equals("a>c")
                        ? demand.withRequiredRoute(
                                RequiredRoute.NONE.withVia(List.of(new RequiredRoute.Hop("b", false))))
                        : demand);
        assertThat(boundW(viaB.withParameter("maxStretch", 1.1), 1))
                .as("a required route stands over the cap")
                .isEqualTo(48);
        assertThat(boundW(scenario.withParameter("bandGhz", 100))).isEqualTo(84);
    }

    @Test
    void aPlansOwnLightpathsAreBoundedByTheirCheapestModes() {
        Scenario scenario = Sketch.scenario("a-b 100", "a>b 100");
        Plan roomy = new Sketch(scenario)
                .light("1", "ab", 400, 0)
                .flow("a>b", 100, "1")
                .plan();
        Plan snug = new Sketch(scenario)
                .light("1", "ab", 100, 0)
                .flow("a>b", 100, "1")
                .plan();

        assertThat(LowerBound.of(scenario, roomy).transpondersW())
                .isCloseTo(snug.power().transpondersW(), within(0.02));
    }

    @Property(tries = 30, seed = "3")
    void noConnectingSetOfFibresIsCheaper(@ForAll long seed, @ForAll boolean duplex) {
        Random random = new Random(seed);
        String links = Stream.of("a-b", "b-c", "c-d", "d-e", "e-a", "b-d")
                .map(link -> link + " " + (10 + random.nextInt(600)))
                .collect(Collectors.joining(", "));
        String demands = Stream.of("a>c", "c>a", "b>e", "d>a", "e>d", "b>c")
                .filter(pair -> random.nextBoolean())
                .map(pair -> pair + " 1")
                .collect(Collectors.joining(", "));
        Scenario scenario = amplifiersOnly(Sketch.scenario(links, demands)).withParameter("duplex", duplex);
        Physics physics = Physics.of(scenario);
        int fibres = physics.topology().fibreCount();
        double bestW = IntStream.range(0, 1 << fibres)
                .filter(lit -> !duplex || (lit & 0x555) == (lit >> 1 & 0x555))
                .filter(lit ->
                        scenario.demands().stream().allMatch(demand -> connects(physics.topology(), lit, demand)))
                .mapToDouble(lit -> IntStream.range(0, fibres)
                        .filter(fibre -> (lit >> fibre & 1) == 1)
                        .mapToDouble(physics::amplifiersW)
                        .sum())
                .min()
                .orElseThrow();

        assertThat(boundW(scenario)).isBetween(0.5 * bestW, bestW);
        assertThat(boundW(scenario, 1)).isBetween(bestW - 0.02, bestW);
    }

    private static boolean connects(Topology topology, int lit, Demand demand) {
        int reached = 1 << topology.node(demand.from());
        for (int round = 1; round < topology.nodeCount(); round++) {
            for (int fibre = 0; fibre < topology.fibreCount(); fibre++) {
                reached |= (lit >> fibre & reached >> topology.tail(fibre) & 1) << topology.head(fibre);
            }
        }
        return (reached >> topology.node(demand.to()) & 1) == 1;
    }
}
