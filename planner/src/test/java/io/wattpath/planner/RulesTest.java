package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.flowOf;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.routes;
import static io.wattpath.planner.Networks.scenario;
import static io.wattpath.planner.Networks.withEveryDemand;
import static io.wattpath.planner.Networks.withLink;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Every strategy keeps every rule, and blocks only what it must, with the cause and the place. */
@ParameterizedClass
@EnumSource(Strategy.class)
class RulesTest {
    private final Strategy strategy;

    RulesTest(Strategy strategy) {
        this.strategy = strategy;
    }

    @Test
    void aLinkThatIsDownIsNamed() {
        Scenario scenario = withLink(
                scenario(links("a-b 100", "b-c 100"), demands("a>b 10", "a>c 10")), "b-c", link -> link.withDown(true));

        Blocked blocked = onlyBlocked(scenario, "a>c", Blocked.Cause.NO_ROUTE);
        assertThat(blocked.link()).isEqualTo("b-c");
        assertThat(blocked.reason()).contains("is down");
    }

    @Test
    void anIsolatedNodeIsNamed() {
        assertThat(onlyBlocked(scenario(links("a-b 100"), demands("a>b 10", "a>z 10")), "a>z", Blocked.Cause.NO_ROUTE)
                        .node())
                .isEqualTo("z");
    }

    @Test
    void aSpanThatNoModeCrossesIsNamedWithTheMissingDecibels() {
        Scenario scenario = withLink(
                scenario(links("a-b 100", "b-c 400"), demands("a>b 10", "a>c 10")),
                "b-c",
                link -> link.withSpans(List.of(400.0), null));

        Blocked blocked = onlyBlocked(scenario, "a>c", Blocked.Cause.SNR);
        assertThat(blocked.link()).isEqualTo("b-c");
        assertThat(blocked.reason()).containsPattern("lacks [0-9.]+ dB");
    }

    @Test
    void aDelayCapThatNoRouteMeetsBlocks() {
        Scenario scenario = withEveryDemand(
                scenario(links("a-b 100", "b-c 400"), demands("a>b 10", "a>c 10")),
                demand -> demand.withMaxDelayMs(1.0));

        assertThat(onlyBlocked(scenario, "a>c", Blocked.Cause.DELAY).reason()).contains("2.5 ms");
    }

    @Test
    void lowerPrioritiesAreBlockedFirstOnAFullLink() {
        Scenario scenario = scenario(
                        links("a-b 100", "b-c 100"),
                        List.of(
                                Demand.of("a", "c", 1200),
                                Demand.of("b", "c", 400).withPriority(1)))
                .withParameter("bandGhz", 160);

        assertThat(onlyBlocked(scenario, "a>c", Blocked.Cause.NO_SPECTRUM).link())
                .isEqualTo("b-c");
    }

    @Test
    void aNodeWithNoTransponderLeftIsNamed() {
        Scenario scenario = scenario(
                        links("a-b 100", "a-c 100"),
                        List.of(
                                Demand.of("a", "b", 400),
                                Demand.of("a", "c", 400).withPriority(1)))
                .withParameter("transpondersPerNode", 1);

        assertThat(onlyBlocked(scenario, "a>b", Blocked.Cause.NO_TRANSPONDER).node())
                .isEqualTo("a");
    }

    @Test
    void protectionFindsThePairInATrapTopology() {
        Scenario trap = scenario(links("s-a 100", "a-b 100", "b-t 100", "s-b 400", "a-t 400"), demands("s>t 100"));
        Plan plan = plan(withEveryDemand(trap, demand -> demand.withProtection(Protection.LINK)), strategy);

        Flow flow = flowOf(plan, "s>t");
        assertThat(List.of(routes(plan, flow.lightpaths()), routes(plan, flow.backup())))
                .containsExactlyInAnyOrder(List.of("s-a-t"), List.of("s-b-t"));
    }

    @Test
    void nodeDisjointnessFailsAtACutNodeThatLinkDisjointnessPasses() {
        Scenario bowTie = scenario(
                links("s-m 100", "s-a 100", "a-m 100", "m-t 100", "m-b 100", "b-t 100"), demands("s>t 100", "s>m 100"));

        assertThat(plan(withEveryDemand(bowTie, demand -> demand.withProtection(Protection.LINK)), strategy)
                        .blocked())
                .isEmpty();
        assertThat(onlyBlocked(
                                withEveryDemand(bowTie, demand -> demand.withProtection(Protection.NODE)),
                                "s>t",
                                Blocked.Cause.NO_DISJOINT_ROUTE)
                        .node())
                .isEqualTo("m");
    }

    @Test
    void aBackupLeavesTheDuctOfItsWorkingRoute() {
        List<Link> links = List.of(
                Link.of("one", "s", "t", 100).withRiskGroups(List.of("duct")),
                Link.of("two", "s", "t", 100).withRiskGroups(List.of("duct")),
                Link.of("far", "s", "t", 900));
        Plan plan = plan(scenario(links, List.of(Demand.of("s", "t", 100).withProtection(Protection.RISK))), strategy);

        assertThat(plan.lightpaths())
                .hasSize(2)
                .anyMatch(lightpath -> lightpath.links().contains("far"));
    }

    @Test
    void trafficBeyondReachIsRegeneratedAndPriced() {
        Scenario scenario = scenario(links("a-b 1000", "b-c 1000"), demands("a>c 400"))
                .withParameter("catalogue", Networks.CATALOGUE.subList(0, 1));
        Plan plan = plan(scenario, strategy);

        assertThat(routes(plan, flowOf(plan, "a>c").lightpaths())).containsExactly("a-b", "b-c");
        assertThat(plan.power().transpondersW()).isEqualTo(88);
        assertThat(plan.power().groomingW()).isEqualTo(320);
    }

    @Test
    void aLongRouteTakesMoreTransceiversInASlowerMode() {
        Plan plan = plan(
                scenario(links("a-b 4000"), demands("a>b 400")).withParameter("catalogue", Networks.CATALOGUE),
                strategy);

        assertThat(plan.lightpaths()).extracting(Lightpath::mode).containsExactly("200G", "200G");
    }

    @Test
    void duplexTwinsShareTheirTranspondersWithTheTrafficBack() {
        Plan plan = plan(
                scenario(links("a-b 100"), demands("a>b 500", "b>a 50"))
                        .withParameter("duplex", true)
                        .withParameter("flexGrid", true),
                strategy);

        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.lightpaths())
                .hasSize(4)
                .allMatch(lightpath -> lightpath.details().gridN() != null);
    }

    @Test
    void aReservedRangeStaysFree() {
        Scenario scenario = withLink(
                scenario(links("a-b 100"), demands("a>b 800")),
                "a-b",
                link -> link.withReserved(List.of(new FrequencyRange(192, 194.3))));

        assertThat(plan(scenario, strategy).lightpaths())
                .hasSize(2)
                .allMatch(lightpath -> lightpath.centerThz() > 194.3);
    }

    private Blocked onlyBlocked(Scenario scenario, String demand, Blocked.Cause cause) {
        Plan plan = plan(scenario, strategy);
        assertThat(plan.flows()).isNotEmpty();
        assertThat(plan.blocked()).extracting(Blocked::demand).containsExactly(demand);
        assertThat(plan.blocked().get(0).cause()).isEqualTo(cause);
        return plan.blocked().get(0);
    }
}
