package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.scenario;
import static io.wattpath.planner.Networks.withLink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What fits is carried, and a reason's advice helps. */
class BlockingTest {
    @ParameterizedTest
    @EnumSource(Effort.class)
    void regenerationMakesRoomOnALongHaul(Effort effort) {
        Scenario scenario = scenario(links("a-b 1900", "b-c 3600", "c-d 1900"), demands("a>d 7600"));

        assertThat(Networks.checked(scenario, PlanOptions.defaults().withEffort(effort))
                        .blocked())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aModeFarSlowerThanTheFastestIsUsedWhereOnlyItReaches(Strategy strategy) {
        Scenario scenario = withLink(
                        scenario(links("a-b 60", "b-c 230"), demands("a>b 400", "b>c 20")),
                        "b-c",
                        link -> link.withSpans(List.of(230.0), null))
                .withParameter(
                        "catalogue",
                        List.of(
                                new CatalogueMode("400G", 400, 60, 75, 19, 22),
                                new CatalogueMode("10G", 10, 11, 50, 6, 5)));

        assertThat(plan(scenario, strategy).lightpaths())
                .extracting(Lightpath::mode)
                .containsExactly("400G", "10G", "10G");
    }

    @Test
    void aDearerModeIsTakenWhereOnlyItIsNarrowEnough() {
        Scenario scenario = scenario(links("a-b 80"), demands("a>b 800"))
                .withParameter("bandGhz", 150)
                .withParameter(
                        "catalogue",
                        List.of(
                                new CatalogueMode("cheap", 400, 90, 100, 12, 20),
                                new CatalogueMode("narrow", 400, 45, 50, 16, 60)));

        assertThat(plan(scenario, Strategy.ENERGY).lightpaths())
                .extracting(Lightpath::mode)
                .containsExactlyInAnyOrder("cheap", "narrow");
    }

    @Test
    void aBlockIsProvenOnlyWhereCountingShowsIt() {
        Scenario scenario = scenario(links("a-b 80", "b-c 80"), demands("a>c 500", "b>c 400"))
                .withParameter("catalogue", Networks.CATALOGUE.subList(0, 1));

        assertThat(plan(scenario.withParameter("bandGhz", 150), Strategy.ENERGY).blocked())
                .extracting(Blocked::gbps, Blocked::link, Blocked::proven)
                .containsExactly(tuple(100.0, "b-c", true));
        assertThat(plan(scenario.withParameter("transpondersPerNode", 2), Strategy.ENERGY)
                        .blocked())
                .extracting(Blocked::gbps, Blocked::node, Blocked::proven)
                .containsExactly(tuple(100.0, "c", true));
        Scenario groomable = scenario.withDemands(demands("a>c 100", "b>c 100")).withParameter("bandGhz", 75);
        assertThat(plan(groomable, Strategy.SHORTEST).blocked())
                .extracting(Blocked::proven)
                .containsExactly(false);
        assertThat(plan(groomable, Strategy.ENERGY).blocked()).isEmpty();
    }

    @Test
    void theLinkNamedIsTheOneThatEveryRouteNeeds() {
        Scenario scenario = scenario(links("a-b 80", "a-x 80", "x-b 80", "b-c 80"), demands("a>b 800", "a>c 1200"))
                .withParameter("catalogue", Networks.CATALOGUE.subList(0, 1))
                .withParameter("bandGhz", 150);
        Scenario wide =
                scenario.withLinks(Stream.concat(scenario.links().stream(), Stream.of(Link.of("long", "a", "b", 300)))
                        .toList());

        assertThat(plan(wide, Strategy.ENERGY).blocked())
                .extracting(Blocked::link)
                .containsExactly("b-c");
    }

    /** Planted scenarios with twice their traffic, or every third with a link down instead. */
    @Test
    void doingWhatAReasonAdvisesCarriesMoreTraffic() {
        int advised = 0;
        List<String> unhelpful = new ArrayList<>();
        for (int seed = 0; seed < Integer.getInteger("cases", 20); seed++) {
            Scenario planted = PlantedPlans.of(seed).scenario();
            Scenario scenario = seed % 3 == 0
                    ? planted.withLinkChanges(List.of(new LinkChange("l1", true)))
                    : planted.scaledTo(2 * planted.totalGbps());
            Plan plan = plan(scenario, Strategy.ENERGY);
            for (Blocked blocked : plan.blocked().stream().limit(1).toList()) {
                advised++;
                if (plan(asAdvised(scenario, blocked), Strategy.ENERGY).blockedGbps() >= plan.blockedGbps() - 1e-3) {
                    unhelpful.add("seed " + seed + ": " + blocked);
                }
            }
        }
        assertThat(advised).isGreaterThan(10);
        assertThat(unhelpful).as("of %d", advised).isEmpty();
    }

    private static Scenario asAdvised(Scenario scenario, Blocked blocked) {
        Scenario advised = scenario.withLinks(scenario.links().stream()
                .map(link -> blocked.reason().contains("link " + link.id() + " is down") ? link.withDown(false) : link)
                .toList());
        if (blocked.reason().contains("raise bandGhz")) {
            advised = advised.withParameter("bandGhz", scenario.parameters().bandGhz() + 400);
        }
        if (blocked.reason().contains("raise transpondersPerNode")) {
            advised = advised.withParameter(
                    "transpondersPerNode", scenario.parameters().transpondersPerNode() + 1);
        }
        if (blocked.reason().contains("install more")) {
            advised = advised.withNodes(advised.nodes().stream()
                    .map(node -> blocked.reason().contains(node.id() + " has ")
                            ? node.withTransceivers(Objects.requireNonNull(node.transceivers()) + 1)
                            : node)
                    .toList());
        }
        return advised;
    }
}
