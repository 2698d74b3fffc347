package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.Figures;
import io.wattpath.formats.Profiles;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.check.Plans;
import io.wattpath.planner.check.Verdict;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.InvalidInputException.Problem;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A network with the options of {@code plan}, and a plan for it. */
final class PlanInput {
    private static final int MOST_FAULTS = 5;

    /** A plan and what it is for. */
    record Planned(Scenario scenario, Plan plan) {}

    @Mixin
    private final NetworkInput network = new NetworkInput();

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan for it, from Wattpath or another tool.")
    private Path plan = Path.of("");

    /** Reads both as they are: the plan has no say in the rules. */
    Planned readAsGiven(Terminal terminal) {
        return new Planned(network.read(terminal), PlanJson.read(Inputs.open(plan)));
    }

    /**
     * Reads a plan to be shown or used, with all its figures. A parameter that neither the scenario nor an option
     * sets is taken from the plan, with a warning. A plan with a fault is refused.
     */
    Planned readValid(Terminal terminal) {
        Planned given = readAsGiven(terminal);
        var own = given.scenario().parameters();
        var filled = ParameterDifference.of(given.plan(), own).filledFromPlan();
        ParameterDifference taken = new ParameterDifference(filled, own);
        if (!taken.differing().isEmpty()) {
            terminal.warn("using the parameters that " + plan + " was made under: " + taken.plannedValues());
        }
        Scenario scenario = given.scenario().withParameters(filled);
        Verdict verdict = PlanCheck.check(scenario, given.plan());
        if (!verdict.valid()) {
            for (String profile : Profiles.names()) {
                Scenario lined = Profiles.apply(profile, scenario).value().withParameters(filled);
                if (!taken.differing().isEmpty()
                        && PlanCheck.check(lined, given.plan()).valid()) {
                    terminal.warn("using the lines of --profile " + profile + ", on which " + plan + " holds");
                    return new Planned(lined, Plans.complete(lined, given.plan()));
                }
            }
            warnOfMismatch(new Planned(scenario, given.plan()), terminal);
            throw refusal(verdict.faults());
        }
        return new Planned(scenario, Plans.complete(scenario, given.plan()));
    }

    /** Says so if the plan was made under other rules or for other traffic, the usual causes of faults. */
    void warnOfMismatch(Planned planned, Terminal terminal) {
        ParameterDifference.of(planned.plan(), planned.scenario().parameters())
                .warn(terminal, plan.toString(), "It is judged by those here.");
        double plannedGbps = planned.plan().blockedGbps()
                + planned.plan().flows().stream().mapToDouble(Flow::gbps).sum();
        double offeredGbps = planned.scenario().totalGbps();
        if (Math.abs(plannedGbps - offeredGbps) > 1e-3 * offeredGbps) {
            terminal.warn(plan + " accounts for " + Figures.rate(plannedGbps) + ", and the scenario has "
                    + Figures.rate(offeredGbps)
                    + ". If it was made with --traffic or --total-tbps, give the same here.");
        }
    }

    private InvalidInputException refusal(List<String> faults) {
        List<Problem> problems = new ArrayList<>();
        faults.stream().limit(MOST_FAULTS).forEach(fault -> problems.add(new Problem(plan.toString(), fault)));
        problems.add(new Problem(
                plan.toString(),
                "is not a valid plan for this network; `wattpath check` lists its "
                        + Figures.count(faults.size(), "fault")));
        return new InvalidInputException(problems);
    }

    long seed() {
        return network.seed();
    }

    /** The files that this reads, and {@code other}: none of them may be overwritten. */
    List<Path> filesAnd(@Nullable Path other) {
        return network.filesAnd(plan, other);
    }
}
