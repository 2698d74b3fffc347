package io.wattpath.planner;

import static io.wattpath.planner.Networks.flowOf;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.replan;
import static io.wattpath.planner.Networks.routes;
import static io.wattpath.planner.Networks.scenario;
import static io.wattpath.planner.Networks.withLink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.RequiredRoute.Apart;
import io.wattpath.planner.network.RequiredRoute.Hop;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RequiredRoutesTest {
    /** From a to d directly, by b, or by c; e is on a spur from b. */
    private static final List<Link> DIAMOND = links("a-d 100", "a-b 150", "b-d 150", "a-c 200", "c-d 200", "b-e 50");

    private static final Demand A_TO_D = Demand.of("a", "d", 100);

    @ParameterizedTest
    @EnumSource
    void sitesArePassedInOrder(Strategy strategy) {
        assertThat(walk(plan(diamond(via("c")), strategy), "a>d")).isEqualTo("a c d");
        assertThat(walk(plan(diamond(via("c", "b")), strategy), "a>d"))
                .containsSubsequence("c", "b")
                .endsWith("b d");
    }

    @ParameterizedTest
    @EnumSource
    void aSiteOnASpurIsVisitedByRegeneratingThere(Strategy strategy) {
        Plan plan = plan(diamond(via("e")), strategy);

        assertThat(routes(plan, flowOf(plan, "a>d").lightpaths())).containsExactly("a-b-e", "e-b-d");
    }

    @ParameterizedTest
    @EnumSource
    void aStrictSiteThatIsCutOffBlocksAndALooseOneIsLeftOut(Strategy strategy) {
        Demand loose =
                A_TO_D.withRequiredRoute(RequiredRoute.NONE.withVia(List.of(new Hop("e", true), new Hop("c", true))));

        assertThat(plan(down(diamond(via("e")), "b-e"), strategy).blocked())
                .extracting(Blocked::link, Blocked::proven)
                .containsExactly(tuple("b-e", true));
        assertThat(walk(plan(down(diamond(loose), "b-e"), strategy), "a>d")).isEqualTo("a c d");
    }

    @ParameterizedTest
    @EnumSource
    void aRouteMayTakeALinkTwiceAndThenLoadsItTwice(Strategy strategy) {
        Demand demand = Demand.of("a", "b", 300)
                .withRequiredRoute(RequiredRoute.NONE.withVia(List.of(new Hop("b", false), new Hop("a", false))));
        Plan plan = plan(
                scenario(links("a-b 100"), List.of(demand)).withParameter("catalogue", Networks.CATALOGUE), strategy);

        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.lightpaths().stream().mapToDouble(Lightpath::gbps).sum())
                .isEqualTo(900);
    }

    @Test
    void aLooseSiteIsLeftOutWhereItsLinksAreFull() {
        Demand loose = A_TO_D.withRequiredRoute(RequiredRoute.NONE.withVia(List.of(new Hop("e", true))));
        Scenario full =
                withLink(diamond(loose), "b-e", link -> link.withReserved(List.of(new FrequencyRange(190, 197))));

        assertThat(plan(full, Strategy.ENERGY).blocked()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void avoidedLinksAndNodesBindTheBackupToo(Strategy strategy) {
        Demand demand = A_TO_D.withRequiredRoute(RequiredRoute.NONE.withAvoided(List.of("a-d"), List.of("b")));
        assertThat(walk(plan(diamond(demand), strategy), "a>d")).isEqualTo("a c d");

        Plan backed = plan(
                diamond(A_TO_D.withProtection(Protection.LINK)
                        .withRequiredRoute(RequiredRoute.NONE.withAvoided(List.of(), List.of("b")))),
                strategy);
        assertThat(routes(backed, flowOf(backed, "a>d").ridden())).containsExactlyInAnyOrder("a-d", "a-c-d");
    }

    @ParameterizedTest
    @EnumSource
    void twoDemandsStayApartEvenWhereTheShortestRouteIsATrap(Strategy strategy) {
        Plan plan =
                plan(scenario(links("s-a 100", "a-b 100", "b-t 100", "s-b 400", "a-t 400"), apart("s", "t")), strategy);

        assertThat(List.of(walk(plan, "one"), walk(plan, "two"))).containsExactlyInAnyOrder("s a t", "s b t");
    }

    @ParameterizedTest
    @EnumSource
    void aRequiredDetourStandsOverTheStretchCap(Strategy strategy) {
        assertThat(walk(plan(diamond(via("c")).withParameter("maxStretch", 1.5), strategy), "a>d"))
                .isEqualTo("a c d");
        assertThat(plan(scenario(DIAMOND, apart("a", "d")).withParameter("maxStretch", 1.5), strategy)
                        .blocked())
                .isEmpty();
    }

    @Test
    void ofTwoThatCannotStayApartTheMoreUrgentIsCarried() {
        List<Demand> pair = apart("b", "e");
        Plan plan = plan(scenario(DIAMOND, List.of(pair.get(0), pair.get(1).withPriority(1))), Strategy.ENERGY);

        assertThat(plan.blocked()).singleElement().satisfies(blocked -> {
            assertThat(blocked.demand()).isEqualTo("one");
            assertThat(blocked.reason()).contains("apart from two");
        });
    }

    @ParameterizedTest
    @EnumSource
    void aLooseSiteGivesWayToADemandThatMustStayApart(Strategy strategy) {
        List<Demand> pair = apart("a", "d");
        Demand loose = pair.get(0)
                .withRequiredRoute(RequiredRoute.NONE.withVia(List.of(new Hop("b", true), new Hop("c", true))));
        Plan plan = plan(
                scenario(links("a-b 100", "b-d 100", "a-c 100", "c-d 100", "b-c 100"), List.of(loose, pair.get(1))),
                strategy);

        assertThat(List.of(walk(plan, "one"), walk(plan, "two"))).containsExactlyInAnyOrder("a b d", "a c d");
    }

    @Test
    void aCutThatLeavesOneRouteForTwoSparesTheOneThatIsLitThereAndIsNamed() {
        List<Demand> pair = apart("a", "d");
        Scenario ring = scenario(
                links("a-b 100", "b-d 100", "a-c 150", "c-d 150"),
                List.of(pair.get(0).withGbps(300), pair.get(1)));
        Plan whole = plan(ring, Strategy.ENERGY);
        for (String link : List.of("a-b", "c-d")) {
            assertThat(replan(down(ring, link), whole).blocked())
                    .singleElement()
                    .satisfies(blocked -> {
                        assertThat(walk(whole, blocked.demand())).contains(link.replace('-', ' '));
                        assertThat(blocked.cause()).isEqualTo(Blocked.Cause.NO_DISJOINT_ROUTE);
                        assertThat(blocked.reason()).endsWith("link " + link + " is down");
                    });
        }
    }

    @Test
    void theLaterOfTwoThatAreCutOffNeedsBothRoutesRepaired() {
        Scenario ring = scenario(links("a-b 100", "b-d 100", "a-c 150", "c-d 150"), apart("a", "d"));

        assertThat(plan(down(down(ring, "a-b"), "c-d"), Strategy.SHORTEST)
                        .blocked()
                        .get(1)
                        .reason())
                .contains("link a-b is down", "link c-d is down");
    }

    @Test
    void theLinkNamedIsTheOneThatBothNeed() {
        Scenario scenario = scenario(
                links("a-b 900", "a-c 500", "c-b 500", "b-e 50"),
                List.of(
                        Demand.of("one", "a", "e", 100),
                        Demand.of("two", "a", "e", 100)
                                .withRequiredRoute(
                                        RequiredRoute.NONE.withApartFrom(List.of(new Apart("one", Protection.LINK))))));

        assertThat(plan(scenario, Strategy.SHORTEST).blocked())
                .extracting(Blocked::link)
                .containsExactly("b-e");
    }

    @Test
    void aFullLinkIsNamedOnTheRouteThatStaysApart() {
        Scenario ring = withLink(
                scenario(links("a-b 100", "b-d 100", "a-c 150", "c-d 150"), apart("a", "d")),
                "c-d",
                link -> link.withReserved(List.of(new FrequencyRange(190, 197))));

        assertThat(plan(ring, Strategy.ENERGY).blocked())
                .extracting(Blocked::cause, Blocked::link)
                .containsExactly(tuple(Blocked.Cause.NO_SPECTRUM, "c-d"));
    }

    @Test
    void aReasonNamesTheObstacleThatARepairWouldLeave() {
        Scenario spur = diamond(Demand.of("b", "e", 100).withProtection(Protection.LINK));

        assertThat(plan(down(spur, "b-e"), Strategy.SHORTEST).blocked())
                .extracting(Blocked::reason)
                .singleElement()
                .asString()
                .contains("link b-e is down", "every route takes link b-e");
    }

    @Test
    void aCutElsewhereDoesNotLightADemandThatCannotStayApart() {
        List<Demand> pair = apart("a", "d");
        Scenario ring = scenario(
                links("a-b 100", "b-d 100", "a-c 150", "c-d 150", "d-e 50"),
                List.of(
                        pair.get(0)
                                .withRequiredRoute(
                                        RequiredRoute.NONE.withVia(List.of(new Hop("b", false), new Hop("c", false)))),
                        pair.get(1).withProtection(Protection.LINK)));

        assertThat(plan(down(ring, "d-e"), Strategy.SHORTEST).blocked())
                .extracting(Blocked::demand)
                .containsExactly("two");
    }

    @ParameterizedTest
    @EnumSource
    void aFlowThatACutLeftUnprotectedBlocksNoOther(Strategy strategy) {
        List<Demand> pair = apart("a", "d");
        Scenario ring = scenario(
                links("a-b 100", "b-d 100", "a-c 150", "c-d 150"),
                List.of(pair.get(0).withProtection(Protection.LINK), pair.get(1)));

        assertThat(plan(down(ring, "a-b"), strategy).blocked()).isEmpty();
    }

    @Test
    void aReplanMovesWhatBreaksANewRuleAndKeepsRulesThroughACut() {
        Plan free = plan(diamond(A_TO_D), Strategy.ENERGY);
        assertThat(walk(replan(diamond(via("c")), free), "a>d")).isEqualTo("a c d");

        Scenario scenario = scenario(DIAMOND, apart("a", "d"));
        Plan cut = replan(down(scenario, "a-d"), plan(scenario, Strategy.ENERGY));
        assertThat(List.of(walk(cut, "one"), walk(cut, "two"))).containsExactlyInAnyOrder("a b d", "a c d");
    }

    @Test
    void theCheckFindsEachBrokenRule() {
        Plan direct = plan(diamond(A_TO_D), Strategy.SHORTEST);
        Demand avoiding = A_TO_D.withRequiredRoute(RequiredRoute.NONE.withAvoided(List.of("a-d"), List.of()));
        Plan together = plan(
                scenario(DIAMOND, List.of(Demand.of("one", "a", "d", 100), Demand.of("two", "a", "d", 100))),
                Strategy.SHORTEST);

        assertThat(PlanCheck.check(diamond(via("c")), direct).faults())
                .singleElement()
                .asString()
                .contains("does not pass c");
        assertThat(PlanCheck.check(diamond(via("b", "c")), plan(diamond(via("c")), Strategy.SHORTEST))
                        .faults())
                .singleElement()
                .asString()
                .contains("does not pass b");
        assertThat(PlanCheck.check(diamond(avoiding), direct).faults())
                .singleElement()
                .asString()
                .contains("must avoid link a-d");
        assertThat(PlanCheck.check(scenario(DIAMOND, apart("a", "d")), together).faults())
                .singleElement()
                .asString()
                .contains("apart from one", "link a-d");
    }

    @Test
    void unknownNamesAreRefusedAndAnIdleDemandThatIsNamedStays() {
        assertThatThrownBy(() -> diamond(via("z")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("via");

        Scenario scenario = scenario(
                DIAMOND,
                List.of(
                        A_TO_D,
                        Demand.of("b", "d", 10)
                                .withRequiredRoute(
                                        RequiredRoute.NONE.withApartFrom(List.of(new Apart("a>d", Protection.LINK))))));
        assertThat(scenario.withTraffic(List.of(new RateChange(null, "a", "d", 0)))
                        .demands())
                .hasSize(2);
    }

    @Test
    void everyStrategyAndReplanKeepsRandomRules() {
        // The last two are hard for the bound, and for a chain that turns back at a site.
        for (int seed : IntStream.concat(IntStream.range(0, Integer.getInteger("cases", 30)), IntStream.of(207, 291))
                .toArray()) {
            RandomNetworks random = new RandomNetworks(seed);
            Scenario scenario = random.withRequiredRoutes(random.awkward()).withParameter("surviveCuts", seed % 4 == 0);
            Plan plan = plan(scenario, List.of(Strategy.values()).get(seed % 3));
            PlanOptions options = PlanOptions.defaults().withEffort(Effort.FAST).withAfresh(seed % 5 == 0);
            assertThat(Networks.checked(random.later(scenario), options.withPrevious(plan))
                            .blocked())
                    .allMatch(blocked -> blocked.link() != null || blocked.node() != null);
        }
    }

    private static Scenario diamond(Demand demand) {
        return scenario(DIAMOND, List.of(demand));
    }

    private static Scenario down(Scenario scenario, String link) {
        return scenario.withLinkChanges(List.of(new LinkChange(link, true)));
    }

    private static Demand via(String... sites) {
        return A_TO_D.withRequiredRoute(RequiredRoute.NONE.withVia(
                Stream.of(sites).map(site -> new Hop(site, false)).toList()));
    }

    private static List<Demand> apart(String from, String to) {
        return List.of(
                Demand.of("one", from, to, 100),
                Demand.of("two", from, to, 100)
                        .withRequiredRoute(
                                RequiredRoute.NONE.withApartFrom(List.of(new Apart("one", Protection.NODE)))));
    }

    /** The nodes that a demand's one flow passes, wherever it changes lightpath. */
    private static String walk(Plan plan, String demand) {
        return String.join(" ", routes(plan, flowOf(plan, demand).lightpaths()))
                .replaceAll("(\\w) \\1", "$1")
                .replace('-', ' ');
    }
}
