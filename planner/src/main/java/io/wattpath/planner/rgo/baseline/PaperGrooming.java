package io.wattpath.planner.rgo.baseline;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The grooming loop of Algorithm 1 in Hadi and Pakravan (arXiv:1705.06891). Part-filled lightpaths are taken by
 * falling rate × length. Each moves, with all that has been groomed on to it, to the chain of other part-filled
 * lightpaths along its path that has room (MATC) and the shortest longest leg (MSPL). That is a bottleneck path, which
 * takes time quadratic in the hops rather than one step for each of the 2^hops scenarios.
 */
final class PaperGrooming {
    private final RoutingProblem problem;
    private final Topology topology;
    private final Sizing sizing;
    private final Map<List<Integer>, List<PartFilled>> byEnds = new HashMap<>();

    private static final class PartFilled {
        final Route route;
        final double capacityGbps;
        final PlannedFlow<Route> own;
        double gbps;
        List<PartFilled> movedTo = List.of();

        PartFilled(PlannedFlow<Route> own, double capacityGbps) {
            this.own = own;
            this.capacityGbps = capacityGbps;
            route = own.working().get(0);
            gbps = own.gbps();
        }

        Stream<Route> legs() {
            return movedTo.isEmpty() ? Stream.of(route) : movedTo.stream().flatMap(PartFilled::legs);
        }
    }

    PaperGrooming(RoutingProblem problem, Sizing sizing) {
        this.problem = problem;
        topology = problem.topology();
        this.sizing = sizing;
    }

    /** Traffic that the paper does not know (protected, regenerated or with a required route) keeps its own lightpaths. */
    List<PlannedFlow<Route>> groom(List<PlannedFlow<Route>> direct) {
        List<PlannedFlow<Route>> flows = new ArrayList<>();
        List<PartFilled> partFilled = new ArrayList<>();
        for (PlannedFlow<Route> flow : direct) {
            double fullGbps = sizing.fullGbps(flow.working().get(0));
            boolean bound = flow.request().protection().hasBackup()
                    || !flow.request().demand().requiredRoute().isEmpty()
                    || !problem.own().apartFrom(flow.request()).isEmpty();
            double filledGbps = bound || flow.legs().count() > 1
                    ? flow.gbps()
                    : Math.floor(flow.gbps() / fullGbps + 1e-9) * fullGbps;
            if (filledGbps > 0 && flow.gbps() - filledGbps < Transponder.SLACK_GBPS) {
                flows.add(flow);
                continue;
            }
            if (filledGbps > 0) {
                flows.add(flow.withGbps(filledGbps));
            }
            PartFilled rest = new PartFilled(flow.withGbps(flow.gbps() - filledGbps), fullGbps);
            partFilled.add(rest);
            byEnds.computeIfAbsent(List.of(rest.route.from(), rest.route.to()), ends -> new ArrayList<>())
                    .add(rest);
        }
        partFilled.sort(Comparator.comparingDouble(lightpath -> -lightpath.gbps * lightpath.route.km()));
        for (PartFilled lightpath : partFilled) {
            lightpath.movedTo = bestScenario(lightpath);
            lightpath.movedTo.forEach(host -> host.gbps += lightpath.gbps);
        }
        partFilled.forEach(lightpath -> flows.add(new PlannedFlow<>(
                lightpath.own.request(), lightpath.own.gbps(), lightpath.legs().toList(), List.of())));
        return flows;
    }

    /** The hosts with the least MSPL and, among those, the fewest; empty if no scenario has room. */
    private List<PartFilled> bestScenario(PartFilled lightpath) {
        int[] fibres = lightpath.route.fibres();
        PartFilled[][] hosts = new PartFilled[fibres.length + 1][fibres.length + 1];
        double[] msplKm = new double[fibres.length + 1];
        for (int end = 1; end <= fibres.length; end++) {
            msplKm[end] = Double.POSITIVE_INFINITY;
            for (int start = 0; start < end; start++) {
                PartFilled host = host(lightpath, topology.tail(fibres[start]), topology.head(fibres[end - 1]));
                if (host != null) {
                    hosts[start][end] = host;
                    msplKm[end] = Math.min(msplKm[end], Math.max(msplKm[start], host.route.km()));
                }
            }
        }
        Map<Integer, List<PartFilled>> fewest = new HashMap<>(Map.of(0, List.of()));
        for (int end = 1; end <= fibres.length; end++) {
            for (int start = 0; start < end; start++) {
                PartFilled host = hosts[start][end];
                List<PartFilled> before = fewest.get(start);
                if (before != null && host != null && host.route.km() <= msplKm[fibres.length]) {
                    fewest.merge(
                            end,
                            Stream.concat(before.stream(), Stream.of(host)).toList(),
                            (a, b) -> b.size() < a.size() ? b : a);
                }
            }
        }
        return fewest.getOrDefault(fibres.length, List.of());
    }

    private @Nullable PartFilled host(PartFilled guest, int from, int to) {
        for (PartFilled host : byEnds.getOrDefault(List.of(from, to), List.of())) {
            if (host != guest && host.movedTo.isEmpty() && host.gbps + guest.gbps <= host.capacityGbps + 1e-9) {
                return host;
            }
        }
        return null;
    }
}
