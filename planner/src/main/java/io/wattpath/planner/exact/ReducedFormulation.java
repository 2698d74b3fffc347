package io.wattpath.planner.exact;

import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * The same program without its symmetry. No constraint couples the routes of two lightpaths, so each takes a shortest
 * path; and a node's transponders are all alike, so only the number of lightpaths between two nodes matters. The
 * optimum is that of {@link PrintedFormulation}.
 */
final class ReducedFormulation implements Formulation {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final RoutingProblem problem;
    private final int nodes;
    private final List<Pair> pairs = new ArrayList<>();

    /** The lightpaths from one node to another, and each demand's traffic on them. */
    private record Pair(int from, int to, Variable count, List<Variable> gbps) {}

    ReducedFormulation(RoutingProblem problem, int bank, IlpWeights weights) {
        this.problem = problem;
        nodes = problem.topology().nodeCount();
        double capacityGbps = problem.parameters().capacityGbps();
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                Optional<int[]> route = from == to ? Optional.empty() : problem.shortest(from, to);
                if (route.isPresent()) {
                    Variable count = model.addVariable()
                            .integer()
                            .lower(0)
                            .upper(bank)
                            .weight(problem.topology().km(route.get()) + weights.lightpathKm());
                    pairs.add(new Pair(
                            from,
                            to,
                            count,
                            problem.requests().stream()
                                    .map(request -> model.addVariable().lower(0).weight(-weights.unusedKmPerGbps()))
                                    .toList()));
                }
            }
        }
        for (Pair pair : pairs) {
            Expression load = model.addExpression().upper(0).set(pair.count(), -capacityGbps);
            pair.gbps().forEach(gbps -> load.set(gbps, 1));
        }
        problem.requests().forEach(this::conserveTraffic);
        for (int node = 0; node < nodes; node++) {
            limitBank(node, Pair::from, RoutingRequest::from, bank);
            limitBank(node, Pair::to, RoutingRequest::to, bank);
        }
    }

    static long size(RoutingProblem problem) {
        long nodes = problem.topology().nodeCount();
        return nodes * nodes * problem.requests().size();
    }

    @Override
    public ExpressionsBasedModel model() {
        return model;
    }

    @Override
    public int[][] lightpaths(IntToDoubleFunction valueOfVariable) {
        int[][] counts = new int[nodes][nodes];
        pairs.forEach(pair -> counts[pair.from()][pair.to()] =
                (int) Math.round(valueOfVariable.applyAsDouble(model.indexOf(pair.count()))));
        return counts;
    }

    /** The traffic on given lightpaths that passes the fewest switches, as Gb/s by demand, from-node and to-node. */
    Optional<double[][][]> leastGrooming(int[][] counts) {
        for (Pair pair : pairs) {
            pair.count().integer(false).weight(0).level(counts[pair.from()][pair.to()]);
            pair.gbps().forEach(gbps -> gbps.weight(1));
        }
        var result = model.minimise();
        if (!result.getState().isFeasible()) {
            return Optional.empty();
        }
        double[][][] gbps = new double[problem.requests().size()][nodes][nodes];
        for (Pair pair : pairs) {
            for (int q = 0; q < gbps.length; q++) {
                gbps[q][pair.from()][pair.to()] =
                        result.doubleValue(model.indexOf(pair.gbps().get(q)));
            }
        }
        return Optional.of(gbps);
    }

    private void conserveTraffic(RoutingRequest request) {
        List<Expression> balances = IntStream.range(0, nodes)
                .mapToObj(node -> model.addExpression()
                        .level(node == request.from() ? request.gbps() : node == request.to() ? -request.gbps() : 0))
                .toList();
        for (Pair pair : pairs) {
            balances.get(pair.from()).set(pair.gbps().get(request.index()), 1);
            balances.get(pair.to()).set(pair.gbps().get(request.index()), -1);
        }
    }

    /** The lower limit, whole transponders for a node's own traffic, cuts off no solution and tightens the bound. */
    private void limitBank(
            int node, Function<Pair, Integer> pairEnd, Function<RoutingRequest, Integer> requestEnd, int bank) {
        double ownGbps = problem.requests().stream()
                .filter(request -> requestEnd.apply(request) == node)
                .mapToDouble(RoutingRequest::gbps)
                .sum();
        Expression used = model.addExpression()
                .lower(Math.ceil(ownGbps / problem.parameters().capacityGbps() - 1e-9))
                .upper(bank);
        pairs.stream().filter(pair -> pairEnd.apply(pair) == node).forEach(pair -> used.set(pair.count(), 1));
    }
}
