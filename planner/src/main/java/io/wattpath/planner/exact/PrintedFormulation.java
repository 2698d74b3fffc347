package io.wattpath.planner.exact;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/**
 * The program with the paper's own variables: x routes a transmitter over a fibre, d links it to a receiver, and f and
 * c add and drop a demand's traffic. As printed, a receiver may drop traffic that no transmitter sent it, and d may
 * link transponders that no route joins. Three repairs close that: a receiver drops only if linked, a transponder has
 * at most one link, and the optical switching constraint holds with equality.
 */
final class PrintedFormulation implements Formulation {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final RoutingProblem problem;
    private final int nodes;
    private final int bank;
    private final double capacityGbps;
    private final Variable[][] added;
    private final Variable[][] dropped;
    private final Variable[][] linked;

    /** Transponder t of node v has the index {@code v · bank + t}. */
    PrintedFormulation(RoutingProblem problem, int bank, IlpWeights weights) {
        this.problem = problem;
        this.bank = bank;
        nodes = problem.topology().nodeCount();
        capacityGbps = problem.parameters().capacityGbps();
        int transponders = nodes * bank;
        added = new Variable[transponders][problem.requests().size()];
        dropped = new Variable[transponders][problem.requests().size()];
        linked = new Variable[transponders][transponders];
        for (int i = 0; i < transponders; i++) {
            Arrays.setAll(added[i], q -> model.addVariable().lower(0).weight(-weights.unusedKmPerGbps()));
            Arrays.setAll(dropped[i], q -> model.addVariable().lower(0));
            int node = i / bank;
            Arrays.setAll(
                    linked[i],
                    j -> j / bank == node
                            ? model.addVariable().level(0)
                            : model.addVariable().binary().weight(weights.lightpathKm()));
        }
        problem.requests().forEach(this::conserveTraffic);
        for (int i = 0; i < transponders; i++) {
            limitLoads(i);
            carryOver(i);
            route(i);
        }
    }

    static long size(RoutingProblem problem, int bank) {
        long transponders = (long) problem.topology().nodeCount() * bank;
        return 2 * transponders * transponders * problem.requests().size();
    }

    @Override
    public ExpressionsBasedModel model() {
        return model;
    }

    @Override
    public int[][] lightpaths(IntToDoubleFunction valueOfVariable) {
        int[][] counts = new int[nodes][nodes];
        for (int i = 0; i < linked.length; i++) {
            for (int j = 0; j < linked.length; j++) {
                counts[i / bank][j / bank] +=
                        (int) Math.round(valueOfVariable.applyAsDouble(model.indexOf(linked[i][j])));
            }
        }
        return counts;
    }

    private void conserveTraffic(RoutingRequest request) {
        for (int node = 0; node < nodes; node++) {
            Expression balance = model.addExpression()
                    .level(node == request.from() ? request.gbps() : node == request.to() ? -request.gbps() : 0);
            for (int i = node * bank; i < (node + 1) * bank; i++) {
                balance.set(added[i][request.index()], 1).set(dropped[i][request.index()], -1);
            }
        }
    }

    /** A transponder carries at most its capacity, and only if it has its one link. */
    private void limitLoads(int transponder) {
        Expression sent = model.addExpression().upper(0);
        Expression received = model.addExpression().upper(0);
        Expression receivers = model.addExpression().upper(1);
        Expression transmitters = model.addExpression().upper(1);
        for (int q = 0; q < added[transponder].length; q++) {
            sent.set(added[transponder][q], 1);
            received.set(dropped[transponder][q], 1);
        }
        for (int other = 0; other < linked.length; other++) {
            sent.set(linked[transponder][other], -capacityGbps);
            received.set(linked[other][transponder], -capacityGbps);
            receivers.set(linked[transponder][other], 1);
            transmitters.set(linked[other][transponder], 1);
        }
    }

    /** What a transmitter adds, its receiver drops. The capacity serves as the paper's large number K. */
    private void carryOver(int transmitter) {
        for (int receiver = 0; receiver < linked.length; receiver++) {
            for (int q = 0; receiver / bank != transmitter / bank && q < added[transmitter].length; q++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    model.addExpression()
                            .upper(capacityGbps)
                            .set(dropped[receiver][q], sign)
                            .set(added[transmitter][q], -sign)
                            .set(linked[transmitter][receiver], capacityGbps);
                }
            }
        }
    }

    /** A transmitter's light leaves its node, and at every other node is either switched on or dropped. */
    private void route(int transmitter) {
        Topology topology = problem.topology();
        List<Expression> balances = Stream.generate(() -> model.addExpression().level(0))
                .limit(nodes)
                .toList();
        for (int fibre = 0; fibre < topology.fibreCount(); fibre++) {
            if (problem.crossable(fibre)) {
                Variable routed = model.addVariable().binary().weight(topology.km(fibre));
                balances.get(topology.tail(fibre)).set(routed, 1);
                balances.get(topology.head(fibre)).set(routed, -1);
            }
        }
        for (int receiver = 0; receiver < linked.length; receiver++) {
            if (receiver / bank != transmitter / bank) {
                balances.get(transmitter / bank).set(linked[transmitter][receiver], -1);
                balances.get(receiver / bank).set(linked[transmitter][receiver], 1);
            }
        }
    }
}
