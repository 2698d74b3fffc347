package io.wattpath.planner.rgo.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.Networks;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A search state that is written as text, with prices that can be added up on paper. {@code "a>d 20: a-b-c c-d"} is a
 * demand of 20 Gb/s that rides two virtual links and is switched at c. With nothing after the colon it is blocked.
 */
final class SmallSearch {
    /** The only transceiver carries 400 Gb/s in this slot, and draws the same at any load. */
    static final double SLOT_GHZ = 75;

    static final double TRANSCEIVER_W = 50;

    /** A lit fibre has one amplifier, and one more for each whole 80 km. */
    static final double AMPLIFIER_W = 12;

    /** To drop and add again, at 400 pJ a bit each. */
    static final double SWITCH_W_PER_GBPS = 0.8;

    /** Moves pick at random, so each case is run from this many seeds, with this many attempts. */
    static final int SEEDS = 10;

    private static final int ATTEMPTS = 300;

    /** The search also charges for spectrum times length, which is under this on such short links. */
    private static final double NUISANCE_W = 1;

    final MoveContext context;
    final DemandSplitter splitter;
    private final SearchState state;
    private final RoutingProblem problem;

    /** In the checking mode, with room for so much spectrum on each fibre. */
    SmallSearch(List<Link> links, double roomGhz, List<String> flows, long seed) {
        problem = new RoutingProblem(Networks.scenario(
                        links,
                        Networks.demands(flows.stream()
                                .map(flow -> flow.split(":", -1)[0])
                                .toArray(String[]::new)))
                .withParameter("catalogue", List.of(new CatalogueMode("400G", 400, 60, SLOT_GHZ, 9, TRANSCEIVER_W))));
        SearchNetwork network = new SearchNetwork(problem, new ModeTable(problem), true);
        Sizing sizing = Sizing.alone(network.table);
        double[] limitGhz = new double[network.topology.fibreCount()];
        Arrays.fill(limitGhz, roomGhz);
        state = new SearchState(
                network, sizing, TallyFitter.hard(network, sizing, limitGhz), ChangeCosts.wattsOnly(network));
        context = new MoveContext(state, new SplittableRandom(seed));
        splitter = new DemandSplitter(problem, sizing);
        List<PlannedFlow<String>> carried = new ArrayList<>();
        for (int k = 0; k < flows.size(); k++) {
            String legs = flows.get(k).split(":", -1)[1].strip();
            if (!legs.isEmpty()) {
                carried.add(new PlannedFlow<>(
                        problem.requests().get(k),
                        problem.requests().get(k).gbps(),
                        List.of(legs.split(" ")),
                        List.of()));
            }
        }
        StateFlows.restore(context, splitter, carried, this::fibres);
        StateFlows.addMissing(state, splitter);
    }

    /** A kind of move. */
    interface Kind {
        Move in(MoveContext context);
    }

    /** Flows, and the watts that they draw. */
    record Layout(double watts, List<String> flows) {
        Layout(double watts, String... flows) {
            this(watts, List.of(flows));
        }
    }

    /** One kind of move, taken only where it gains, leads from one layout to the other and no further. */
    static void assertLeads(Kind kind, List<Link> links, Layout from, Layout to) {
        for (int seed = 0; seed < SEEDS; seed++) {
            SmallSearch search = new SmallSearch(links, 10 * SLOT_GHZ, from.flows(), seed);
            search.assertIs(from);
            search.descend(kind.in(search.context));
            search.assertIs(to);
        }
    }

    static void assertKeeps(Kind kind, List<Link> links, Layout layout) {
        assertLeads(kind, links, layout, layout);
    }

    void assertIs(Layout layout) {
        assertThat(state.subflows).map(this::text).containsExactlyInAnyOrderElementsOf(layout.flows());
        assertThat(Design.ofGroups(problem, StateFlows.of(state)).power().totalW())
                .isCloseTo(layout.watts(), within(1e-9));
        assertThat(state.costW()).isBetween(layout.watts(), layout.watts() + NUISANCE_W);
    }

    private void descend(Move move) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            SearchState.Mark before = state.mark();
            double limitW = before.costW() - NUISANCE_W;
            if (!move.attempt(limitW) || state.costW() > limitW) {
                state.rollBack(before);
            }
            state.commit();
        }
    }

    private int[] fibres(String route) {
        Topology topology = problem.topology();
        int[] nodes = Stream.of(route.split("-")).mapToInt(topology::node).toArray();
        return IntStream.range(1, nodes.length)
                .map(hop -> IntStream.of(topology.leaving(nodes[hop - 1]))
                        .filter(fibre -> topology.head(fibre) == nodes[hop])
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }

    private String text(Subflow subflow) {
        Topology topology = problem.topology();
        return topology.nodeId(subflow.request.from()) + ">" + topology.nodeId(subflow.request.to()) + " "
                + Math.round(subflow.gbps) + ":"
                + Stream.of(subflow.working.legs)
                        .map(leg -> " " + String.join("-", topology.nodeIds(leg.fibres())))
                        .collect(Collectors.joining());
    }
}
