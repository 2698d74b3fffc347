package io.wattpath.planner.exact;

import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.Stages;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.TpaExchange;
import io.wattpath.planner.rgo.baseline.Baseline;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaResult;
import io.wattpath.planner.tpa.TpaSolver;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;

/** The paper's two exact formulations, for small networks. Unlike {@link Planner}, they stop by the clock. Internal. */
public final class ExactPlanner {
    private ExactPlanner() {}

    /**
     * The routing and grooming ILP's best solution, lit by the convex stage.
     *
     * @param boundKm no routing and grooming has a lower objective
     * @param heuristicsKm the same objective for each strategy that carries all traffic
     */
    public record Routing(
            Plan plan, double objectiveKm, double boundKm, boolean optimal, Map<Strategy, Double> heuristicsKm) {}

    /** Solves the ILP: if {@code asPrinted} in the paper's own variables, else in a smaller form with the same optimum. */
    public static Routing routing(
            Scenario scenario, IlpWeights weights, boolean asPrinted, Duration timeLimit, Monitor monitor) {
        RoutingProblem problem = new RoutingProblem(scenario);
        RoutingIlp ilp = new RoutingIlp(problem, weights);
        RoutingIlp.IlpSolution solution = ilp.solve(asPrinted, timeLimit);
        PlanOptions options = PlanOptions.defaults();
        Plan plan = new Stages(problem, options, monitor)
                .light(Baseline.groomed(problem, new ModeTable(problem), solution.flows()), "ilp");
        Map<Strategy, Double> heuristicsKm = new EnumMap<>(Strategy.class);
        for (Strategy strategy : Strategy.values()) {
            Plan heuristic = new Planner().plan(scenario, options.withStrategy(strategy), monitor);
            if (heuristic.blocked().isEmpty()) {
                heuristicsKm.put(strategy, ilp.objectiveKm(heuristic));
            }
        }
        return new Routing(plan, solution.objectiveKm(), solution.boundKm(), solution.optimal(), heuristicsKm);
    }

    /**
     * The TPA MINLP's best settings for one strategy's lightpaths, beside those of the convex stage.
     *
     * @param boundW no settings of these routes, loads and spectrum order draw less in their transponders
     * @param exactTime includes a convex solve, which is the search's first incumbent
     */
    public record ExactOptions(
            Plan plan, double convexW, double boundW, ExactTpa.Proof status, Duration convexTime, Duration exactTime) {
        public boolean optimal() {
            return status == ExactTpa.Proof.OPTIMAL;
        }
    }

    /** Solves the MINLP for the first lightpaths that the strategy proposes. */
    public static ExactOptions settings(Scenario scenario, PlanOptions options, Duration timeLimit, Monitor monitor) {
        Stages stages = new Stages(new RoutingProblem(scenario), options, monitor);
        Design design = stages.propose();
        TpaExchange exchange = new TpaExchange(design);
        TpaJob job = exchange.job(true);
        long start = System.nanoTime();
        TpaResult convex = TpaSolver.solve(job, monitor);
        long between = System.nanoTime();
        ExactTpa.BestFound exact = ExactTpa.solve(job, timeLimit, monitor);
        long end = System.nanoTime();

        double convexW = convex.watts(design.problem().physics().transponder());
        exchange.apply(exact.result());
        Plan plan = stages.publish(design, "minlp");
        return new ExactOptions(
                plan,
                convexW,
                exact.boundW(),
                exact.status(),
                Duration.ofNanos(between - start),
                Duration.ofNanos(end - between));
    }
}
