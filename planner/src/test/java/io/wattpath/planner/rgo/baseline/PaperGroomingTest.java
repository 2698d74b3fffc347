package io.wattpath.planner.rgo.baseline;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Algorithm 1 on the line a-b-c-d, whose links are 100, 200 and 300 km long. A transponder carries 400 Gb/s. */
class PaperGroomingTest {
    @Test
    void onlyThePartFilledLightpathMoves() {
        assertThat(groomed("a>c 500", "a>b 50", "b>c 50"))
                .containsExactlyInAnyOrder("400 ac", "100 ab bc", "50 ab", "50 bc");
    }

    @Test
    void itMovesOnlyIfEveryHostHasRoom() {
        assertThat(groomed("a>c 200", "a>b 200", "b>c 50")).contains("200 ab bc");
        assertThat(groomed("a>c 200", "a>b 201", "b>c 50")).contains("200 ac");
    }

    @Test
    void theScenarioWithTheShortestLongestLegWins() {
        // By b the longest leg is 500 km, and by c 300.
        assertThat(groomed("a>d 100", "a>b 10", "b>d 10", "a>c 10", "c>d 10")).contains("100 ac cd");
    }

    @Test
    void theLargestRateTimesLengthGoesFirstAndAHostMovesWithItsGuests() {
        assertThat(groomed("a>d 100", "a>c 50", "c>d 10", "a>b 10", "b>c 10")).contains("100 ab bc cd", "50 ab bc");
        assertThat(groomed("a>c 300", "b>d 100", "a>b 10", "b>c 10", "c>d 10")).contains("300 ab bc", "100 bd");
    }

    private static List<String> groomed(String... demands) {
        RoutingProblem problem = new RoutingProblem(scenario(links("a-b 100", "b-c 200", "c-d 300"), demands(demands)));
        Sizing sizing = Sizing.alone(new ModeTable(problem));
        List<PlannedFlow<Route>> direct = problem.requests().stream()
                .map(request -> new PlannedFlow<>(
                        request,
                        request.gbps(),
                        List.of(sizing.route(problem.ownRoutes(request).get(0))),
                        List.<Route>of()))
                .toList();
        return new PaperGrooming(problem, sizing)
                .groom(direct).stream()
                        .map(flow -> Math.round(flow.gbps()) + " "
                                + flow.legs()
                                        .map(leg -> problem.topology().nodeId(leg.from())
                                                + problem.topology().nodeId(leg.to()))
                                        .collect(Collectors.joining(" ")))
                        .toList();
    }
}
