package io.wattpath.planner.exact;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/**
 * Solves the routing and grooming ILP of Hadi and Pakravan (arXiv:1705.06891, section IV-A) by ojAlgo's branch and
 * bound. Its objective is km of lightpath and a charge for each lightpath, not watts, and it knows no spectrum or noise.
 */
public final class RoutingIlp {
    /** The most demand-by-pair terms in a model. Branch and bound makes no headway on larger ones. */
    public static final long MAX_SIZE = 15_000;

    private static final double SLIVER_GBPS = 1e-6;

    private final RoutingProblem problem;
    private final IlpWeights weights;
    private final int bank;

    /**
     * The best solution found.
     *
     * @param flows legs are pairs of nodes
     * @param boundKm no solution has a lower objective: the objective itself if optimal, else that of the relaxation
     */
    public record IlpSolution(
            List<PlannedFlow<List<Integer>>> flows, double objectiveKm, double boundKm, boolean optimal) {}

    public RoutingIlp(RoutingProblem problem, IlpWeights weights) {
        this.problem = problem;
        this.weights = weights;
        refuseOtherRules();
        bank = problem.parameters().transpondersPerNode() != Integer.MAX_VALUE
                ? problem.parameters().transpondersPerNode()
                : ampleBank();
    }

    /** Solves the reduced form or, if {@code asPrinted}, the far slower one in the paper's own variables. */
    public IlpSolution solve(boolean asPrinted, Duration timeLimit) {
        long size = asPrinted ? PrintedFormulation.size(problem, bank) : ReducedFormulation.size(problem);
        if (size > MAX_SIZE) {
            throw new InvalidInputException(
                    problem.scenario().name(),
                    "its ILP has " + size + " terms, and the limit is " + MAX_SIZE + "; use fewer nodes or demands");
        }
        if (problem.requests().isEmpty()) {
            return new IlpSolution(List.of(), constantKm(), constantKm(), true);
        }
        long deadline = System.nanoTime() + timeLimit.toNanos();
        Supplier<Formulation> writer = () -> asPrinted
                ? new PrintedFormulation(problem, bank, weights)
                : new ReducedFormulation(problem, bank, weights);
        ExpressionsBasedModel relaxation = writer.get().model();
        relaxation.getVariables().forEach(variable -> variable.integer(false));
        Optimisation.Result relaxed = minimise(relaxation, deadline);
        Formulation formulation = writer.get();
        Optimisation.Result result = minimise(formulation.model(), deadline);
        boolean found = result.getState().isFeasible();
        // ojAlgo calls its best solution optimal even when the clock has cut its search short.
        boolean optimal = result.getState().isOptimal() && System.nanoTime() < deadline;
        int[][] counts = found ? formulation.lightpaths(result::doubleValue) : directLightpaths();
        double[][][] gbps = new ReducedFormulation(problem, bank, weights)
                .leastGrooming(counts)
                .orElseThrow(() -> new InvalidInputException(
                        "transpondersPerNode",
                        "the ILP found no way to carry all traffic with " + bank + " a node"
                                + (System.nanoTime() < deadline ? "" : " in the time allowed")));
        double objectiveKm = constantKm()
                + (found
                        ? result.getValue()
                        : lightpathsKm(counts)
                                - weights.unusedKmPerGbps() * problem.scenario().totalGbps());
        double boundKm = optimal ? objectiveKm : relaxed.getState().isOptimal() ? constantKm() + relaxed.getValue() : 0;
        return new IlpSolution(
                problem.requests().stream()
                        .flatMap(request -> paths(request, gbps[request.index()]).stream())
                        .toList(),
                objectiveKm,
                boundKm,
                optimal);
    }

    /** The objective of any plan's routing and grooming, to set a heuristic beside the optimum. */
    public double objectiveKm(Plan plan) {
        return constantKm()
                + plan.lightpaths().stream()
                        .mapToDouble(lightpath -> weights.lightpathKm()
                                - weights.unusedKmPerGbps() * lightpath.gbps()
                                + problem.topology()
                                        .km(problem.topology()
                                                .route(lightpath.route(), lightpath.links())
                                                .orElseThrow()))
                        .sum();
    }

    private static Optimisation.Result minimise(ExpressionsBasedModel model, long deadline) {
        model.options.time_abort =
                Math.max(1, Duration.ofNanos(deadline - System.nanoTime()).toMillis() + 1);
        model.options.time_suffice = model.options.time_abort;
        model.options.integer(IntegerStrategy.newConfigurable().withGapTolerance(NumberContext.of(7, 8)));
        return model.minimise();
    }

    /** Splits a demand's traffic between node pairs into paths, the fullest first. */
    private static List<PlannedFlow<List<Integer>>> paths(RoutingRequest request, double[][] gbps) {
        List<PlannedFlow<List<Integer>>> flows = new ArrayList<>();
        for (double leftGbps = request.gbps(); leftGbps > 0; ) {
            List<List<Integer>> legs = new ArrayList<>();
            double pathGbps = leftGbps;
            for (int node = request.from(); node != request.to(); ) {
                double[] out = gbps[node];
                int next = IntStream.range(0, out.length)
                        .boxed()
                        .max(Comparator.comparingDouble(to -> out[to]))
                        .orElseThrow();
                if (out[next] <= 0 || legs.size() == out.length) {
                    return flows;
                }
                pathGbps = Math.min(pathGbps, out[next]);
                legs.add(List.of(node, next));
                node = next;
            }
            pathGbps = leftGbps - pathGbps < SLIVER_GBPS ? leftGbps : pathGbps;
            for (List<Integer> leg : legs) {
                gbps[leg.get(0)][leg.get(1)] -= pathGbps;
            }
            flows.add(new PlannedFlow<>(request, pathGbps, legs, List.of()));
            leftGbps -= pathGbps;
        }
        return flows;
    }

    private int[][] directLightpaths() {
        int nodes = problem.topology().nodeCount();
        double[][] gbps = new double[nodes][nodes];
        problem.requests().forEach(request -> gbps[request.from()][request.to()] += request.gbps());
        return Stream.of(gbps)
                .map(row -> Arrays.stream(row)
                        .mapToInt(each ->
                                (int) Math.ceil(each / problem.parameters().capacityGbps()))
                        .toArray())
                .toArray(int[][]::new);
    }

    private double lightpathsKm(int[][] counts) {
        double km = 0;
        for (int from = 0; from < counts.length; from++) {
            for (int to = 0; to < counts.length; to++) {
                km += counts[from][to] == 0
                        ? 0
                        : counts[from][to]
                                * (weights.lightpathKm()
                                        + problem.topology()
                                                .km(problem.shortest(from, to).orElseThrow()));
            }
        }
        return km;
    }

    /** Where no cap is set: as many as there are lightpaths without grooming, which no node can need more than. */
    private int ampleBank() {
        return problem.requests().stream()
                .mapToInt(request ->
                        (int) Math.ceil(request.gbps() / problem.parameters().capacityGbps()))
                .sum();
    }

    private double constantKm() {
        return weights.unusedKmPerGbps()
                * problem.topology().nodeCount()
                * bank
                * problem.parameters().capacityGbps();
    }

    private void refuseOtherRules() {
        Parameters parameters = problem.parameters();
        if (parameters.duplex() || !parameters.catalogue().isEmpty() || Double.isFinite(parameters.maxStretch())) {
            throw new InvalidInputException(
                    "parameters", "the paper's ILP cannot express duplex, a catalogue or maxStretch");
        }
        if (problem.scenario().hasRouterRules() || parameters.maxUtilisation() < 1) {
            throw new InvalidInputException(
                    "parameters", "the paper's ILP cannot express ipRouting igp, protection reroute or maxUtilisation");
        }
        if (!problem.pinned().isEmpty()
                || problem.scenario().nodes().stream().anyMatch(node -> node.transceivers() != null)) {
            throw new InvalidInputException(
                    problem.scenario().name(),
                    "the paper's ILP cannot express pinned lightpaths or a node's own transceivers");
        }
        for (RoutingRequest request : problem.requests()) {
            if (request.protection().hasBackup()
                    || request.demand().maxDelayMs() != null
                    || !request.demand().requiredRoute().isEmpty()) {
                throw new InvalidInputException(
                        request.demand().id(),
                        "the paper's ILP cannot express protection, maxDelayMs or a required route");
            }
            if (problem.ownRoutes(request).isEmpty()) {
                throw new InvalidInputException(
                        request.demand().id(), "has no route, and the paper's ILP cannot block traffic");
            }
        }
    }
}
