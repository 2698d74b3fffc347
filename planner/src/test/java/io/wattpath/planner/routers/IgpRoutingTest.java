package io.wattpath.planner.routers;

import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.Networks;
import io.wattpath.planner.network.Metric;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IgpRoutingTest {
    @Test
    void theLoadsAfterEachCutAreThoseOfARecount() {
        for (int seed = 0; seed < Integer.getInteger("cases", 60); seed++) {
            RandomTrunks trunks = new RandomTrunks(seed);
            TrunkGraph graph = trunks.graph;
            Outages outages = graph.outages();
            IgpMetrics metrics = new IgpMetrics(trunks.scenario, trunks.topology);
            int[] lit = graph.lit().toArray();
            IgpRouting routing = new IgpRouting(metrics, graph.nodeCount(), trunks.traffic)
                    .over(
                            IntStream.of(lit).map(graph::tail).toArray(),
                            IntStream.of(lit).map(graph::head).toArray());
            Recount whole = new Recount(trunks, metrics, lit, Outages.NONE);
            for (int cut = 0; cut < outages.count(); cut++) {
                int number = cut;
                double[] loads = routing.loadsGbps().clone();
                double strandedGbps = routing.afterCut(
                        outages,
                        cut,
                        IntStream.range(0, lit.length)
                                .filter(i -> graph.hits(number, lit[i]))
                                .toArray(),
                        loads);
                Recount recount = new Recount(trunks, metrics, lit, cut);

                assertThat(loads).as("seed %d, cut %d", seed, cut).containsExactly(recount.loads, within(1e-6));
                assertThat(strandedGbps)
                        .isCloseTo(
                                trunks.traffic.stream()
                                        .filter(each -> whole.reaches(each)
                                                && !recount.reaches(each)
                                                && !outages.severs(number, each.from(), each.to()))
                                        .mapToDouble(Commodity::gbps)
                                        .sum(),
                                within(1e-6));
            }
            double[] byStrands = new double[lit.length];
            trunks.traffic.forEach(each -> routing.strands(each.from(), each.to(), each.gbps())
                    .forEach(strand -> IntStream.of(strand.legs()).forEach(leg -> byStrands[leg] += strand.gbps())));
            assertThat(byStrands).containsExactly(whole.loads, within(1e-6));
        }
    }

    @Test
    void aMetricIsTheScenariosOrAHundredMoreThanTheShortestRouteAsBuilt() {
        Scenario scenario = Networks.withLink(
                        scenario(links("a-b 100.5", "b-c 200", "a-c 900"), List.of()),
                        "a-b",
                        link -> link.withDown(true))
                .withMetrics(List.of(new Metric("b", "c", 7), new Metric("a", "b", 5), new Metric("b", "a", 6)));
        IgpMetrics metrics = new IgpMetrics(scenario, Topology.of(scenario));

        assertThat(List.of(
                        metrics.between(0, 2),
                        metrics.between(1, 2),
                        metrics.between(2, 1),
                        metrics.between(0, 1),
                        metrics.between(1, 0)))
                .containsExactly(401.0, 7.0, 7.0, 5.0, 6.0);
    }

    /** Floyd and Warshall's distances, and every demand followed by itself. */
    private static final class Recount {
        final double[] loads;
        private final double[][] far;
        private final TrunkGraph graph;
        private final IgpMetrics metrics;
        private final int[] lit;
        private final int cut;

        Recount(RandomTrunks trunks, IgpMetrics metrics, int[] lit, int cut) {
            graph = trunks.graph;
            this.metrics = metrics;
            this.lit = lit;
            this.cut = cut;
            int nodes = graph.nodeCount();
            far = new double[nodes][nodes];
            for (int node = 0; node < nodes; node++) {
                Arrays.fill(far[node], Double.POSITIVE_INFINITY);
                far[node][node] = 0;
            }
            IntStream.of(lit)
                    .filter(trunk -> !graph.hits(cut, trunk))
                    .forEach(trunk -> far[graph.tail(trunk)][graph.head(trunk)] =
                            metrics.between(graph.tail(trunk), graph.head(trunk)));
            for (int via = 0; via < nodes; via++) {
                for (double[] from : far) {
                    for (int to = 0; to < nodes; to++) {
                        from[to] = Math.min(from[to], from[via] + far[via][to]);
                    }
                }
            }
            loads = new double[lit.length];
            trunks.traffic.stream().filter(this::reaches).forEach(each -> send(each.from(), each.to(), each.gbps()));
        }

        boolean reaches(Commodity commodity) {
            return Double.isFinite(far[commodity.from()][commodity.to()]);
        }

        private void send(int from, int to, double gbps) {
            int[] next = IntStream.range(0, lit.length)
                    .filter(i -> graph.tail(lit[i]) == from
                            && !graph.hits(cut, lit[i])
                            && far[from][to] == metrics.between(from, graph.head(lit[i])) + far[graph.head(lit[i])][to])
                    .toArray();
            for (int i : next) {
                loads[i] += gbps / next.length;
                send(graph.head(lit[i]), to, gbps / next.length);
            }
        }
    }
}
