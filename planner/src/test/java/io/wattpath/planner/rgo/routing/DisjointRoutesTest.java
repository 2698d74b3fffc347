package io.wattpath.planner.rgo.routing;

import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.scenario;
import static io.wattpath.planner.Networks.withLink;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class DisjointRoutesTest {
    /** Two ways to m and two on from it, and a long way round by z. */
    private static final Scenario BOW_TIE = scenario(
            links("s-m 100", "s-a 100", "a-m 100", "m-t 100", "m-b 150", "b-t 150", "s-z 900", "z-t 900"), List.of());

    private static final Demand DEMAND = Demand.of("s", "t", 100);

    @Test
    void theShortestRouteIsGivenUpWhereItLeavesNoBackup() {
        Scenario trap = scenario(links("s-a 100", "a-b 100", "b-t 100", "s-b 400", "a-t 500"), List.of());

        assertThat(routes(trap, DEMAND.withProtection(Protection.LINK))).containsExactly("sbt", "sat");
    }

    @Test
    void aNodeIsSharedUnlessThatIsRuledOut() {
        assertThat(routes(BOW_TIE, DEMAND.withProtection(Protection.LINK)))
                .hasSize(2)
                .allMatch(route -> route.contains("m"));
        assertThat(routes(BOW_TIE, DEMAND.withProtection(Protection.NODE))).containsExactly("smt", "szt");
    }

    @Test
    void aSharedRiskSendsTheBackupTheLongWay() {
        Scenario ducted = BOW_TIE;
        for (String link : List.of("s-m", "s-a")) {
            ducted = withLink(ducted, link, each -> each.withRiskGroups(List.of("duct")));
        }

        assertThat(routes(ducted, DEMAND.withProtection(Protection.RISK))).containsExactly("smt", "szt");
    }

    @Test
    void theDelayCapBindsTheBackup() {
        assertThat(routes(BOW_TIE, DEMAND.withProtection(Protection.NODE).withMaxDelayMs(8.9)))
                .isEmpty();
        assertThat(routes(BOW_TIE, DEMAND.withProtection(Protection.NODE).withMaxDelayMs(9.0)))
                .hasSize(2);
    }

    @Test
    void aWorkingRouteBySomeSiteGetsABackupThatNeedNotPassIt() {
        Demand demand = DEMAND.withProtection(Protection.NODE)
                .withRequiredRoute(RequiredRoute.NONE.withVia(List.of(new RequiredRoute.Hop("b", false))));

        assertThat(routes(BOW_TIE, demand)).containsExactly("smbt", "szt");
    }

    private static List<String> routes(Scenario network, Demand demand) {
        RoutingProblem problem = new RoutingProblem(network.withDemands(List.of(demand)));
        return problem.ownRoutes(problem.requests().get(0)).stream()
                .map(route -> String.join("", problem.topology().nodeIds(route)))
                .toList();
    }
}
