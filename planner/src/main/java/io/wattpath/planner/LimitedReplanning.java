package io.wattpath.planner;

import io.wattpath.planner.change.PlanDiff;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.LiveTraffic;
import io.wattpath.planner.rgo.PlanWriter;
import io.wattpath.planner.rgo.baseline.Baseline;
import io.wattpath.planner.rgo.baseline.Savings;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.replan.LitPlan;
import io.wattpath.planner.rgo.replan.edit.StepwiseImprovement;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The best plan that touches at most so much equipment. It starts from the lit plan itself and from re-plans of
 * several kinds, spends what each leaves of the limit on edits to its lightpaths, and takes the best.
 */
final class LimitedReplanning {
    /** So high a charge for each change that only those that traffic forces are made. */
    private static final double FORCED_ONLY_W = 1e5;

    /** Plans that block the same traffic to within this step are level. */
    private static final double STEP_GBPS = 1e-3;

    private final Scenario scenario;
    private final PlanOptions options;
    private final Rounds rounds;
    private final Plan lit;
    private final int limit;

    LimitedReplanning(Scenario scenario, PlanOptions options, Rounds rounds) {

        this.scenario = scenario;
        this.options = options.withMaxChanges(null);
        this.rounds = rounds;
        lit = Objects.requireNonNull(options.previous());
        limit = Objects.requireNonNull(options.maxChanges());
    }

    Contender run() {
        Plan unlimited = replanned(scenario, options);
        List<Plan> starts = new ArrayList<>(List.of(unlimited));
        if (touched(unlimited) > limit) {
            starts.add(replanned(
                    scenario.withParameter(Parameter.CHANGE_THRESHOLD_W.key(), FORCED_ONLY_W)
                            .withParameter(Parameter.FIBRE_HYSTERESIS_W.key(), FORCED_ONLY_W),
                    options.withStrategy(Strategy.ENERGY).withAfresh(false)));
        } else if (limit >= lit.lightpaths().size() && !options.afresh()) {
            starts.add(replanned(scenario, options.withAfresh(true)));
        }
        starts.addAll(StepwiseImprovement.starts(scenario, lit));
        RoutingProblem problem = new RoutingProblem(scenario);
        Design flowing = new LitPlan(problem, lit).flowing();
        LiveTraffic live = options.afresh() ? LiveTraffic.none(problem) : LiveTraffic.of(flowing);
        List<Plan> valid = new ArrayList<>(improved(starts));
        if (!options.afresh()
                && !scenario.parameters().igp()
                && valid.stream()
                        .filter(plan -> touched(plan) <= limit)
                        .noneMatch(plan ->
                                live.droppedBy(blockedGbps(problem, plan)).isEmpty())) {
            Design alone = live.aloneIn(flowing);
            rounds.light(alone);
            valid.addAll(improved(List.of(new PlanWriter(alone).write(lit))));
        }
        Plan best = valid.stream()
                .filter(plan -> touched(plan) <= limit)
                .min(Comparator.comparing(
                                (Plan plan) -> live.tiers(blockedGbps(problem, plan), STEP_GBPS), Arrays::compare)
                        .thenComparingDouble(Plan::unprotectedGbps)
                        .thenComparingDouble(plan -> plan.power().totalW())
                        .thenComparingInt(LimitedReplanning::touched))
                .orElseThrow(() -> new InvalidInputException(
                        "maxChanges",
                        "the lit plan breaks the rules here, and the smallest repair found takes "
                                + valid.stream()
                                        .mapToInt(LimitedReplanning::touched)
                                        .min()
                                        .orElse(touched(unlimited))
                                + " changes, not " + limit));
        return contender(problem, best, unlimited);
    }

    /** Each start with the edits that the limit leaves room for, if it then passes the exact check. */
    private List<Plan> improved(List<Plan> starts) {
        return starts.stream()
                .map(start -> StepwiseImprovement.within(limit, scenario, lit, start, rounds.monitor()))
                .filter(plan -> PlanCheck.check(scenario, plan).valid())
                .toList();
    }

    private Plan replanned(Scenario rules, PlanOptions how) {
        Plan plan = new Planning(new RoutingProblem(rules), how, rounds)
                .run()
                .contender(lit)
                .plan();
        return plan.withChange(PlanDiff.between(rules, lit, plan));
    }

    /** By the index of each demand. */
    private static double[] blockedGbps(RoutingProblem problem, Plan plan) {
        Map<String, Double> blocked =
                plan.blocked().stream().collect(Collectors.toMap(Blocked::demand, Blocked::gbps, Double::sum));
        return problem.requests().stream()
                .mapToDouble(request -> blocked.getOrDefault(request.demand().id(), 0.0))
                .toArray();
    }

    private Contender contender(RoutingProblem problem, Plan best, Plan unlimited) {
        Map<String, Blocked> anyway =
                unlimited.blocked().stream().collect(Collectors.toMap(Blocked::demand, part -> part, (a, b) -> a));
        List<Blocked> blocked = best.blocked().stream()
                .map(part -> {
                    Blocked known = anyway.get(part.demand());
                    return known != null
                            ? new Blocked(
                                    part.demand(),
                                    part.gbps(),
                                    known.reason(),
                                    known.cause(),
                                    known.link(),
                                    known.node())
                            : new Blocked(
                                    part.demand(),
                                    part.gbps(),
                                    "no way to carry it was found within " + limit + " changes; " + touched(unlimited)
                                            + " would do",
                                    null,
                                    null,
                                    null);
                })
                .toList();
        ModeTable table = new ModeTable(problem);
        return new Contender(
                best.withBlocked(blocked),
                Math.max(PlanWriter.lastNumber(lit), PlanWriter.lastNumber(best)),
                () -> scenario.hasRouterRules()
                        ? Savings.overBackbone(best, problem, table)
                        : Savings.of(best, Baseline.shortest(problem, table).estimate(), true, table));
    }

    private static int touched(Plan plan) {
        return StepwiseImprovement.touched(plan);
    }
}
