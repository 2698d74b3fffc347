package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.Figures;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.Profiles;
import io.wattpath.formats.json.PlanFile;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.check.Plans;
import io.wattpath.planner.check.Verdict;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.InvalidInputException.Problem;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A plan, alone or after the network that it is for, with the options of {@code plan}. */
final class PlanInput extends NetworkOptions {
    private static final int MOST_FAULTS = 5;

    /** A plan and what it is for. */
    record Planned(Scenario scenario, Plan plan) {}

    @Parameters(
            arity = "1..*",
            paramLabel = "[NETWORK] PLAN",
            hideParamSyntax = true,
            description =
                    "A plan. One that Wattpath wrote holds its scenario; for another tool's, or to use it on other traffic or rules, name the network first.")
    private List<String> arguments = new ArrayList<>();

    @Spec
    private @Nullable CommandSpec options;

    /** The scenario that the plan's file holds, once that is read. */
    private @Nullable Scenario madeFor;

    /** Takes an id off the end of the arguments, if one follows the plan. */
    @Nullable
    String takeId(boolean givenAsOption) {
        boolean last = arguments.size() > 2
                || (arguments.size() == 2
                        && !givenAsOption
                        && !arguments.get(1).equals("-")
                        && !new File(arguments.get(1)).exists()
                        && !arguments.get(1).endsWith(".json"));
        return last ? arguments.remove(arguments.size() - 1) : null;
    }

    private Path plan() {
        if (arguments.size() > 2) {
            throw new InvalidInputException(
                    "",
                    "expected PLAN or NETWORK PLAN, got " + arguments.size() + " files; give traffic with --traffic");
        }
        return Path.of(arguments.get(arguments.size() - 1));
    }

    private boolean standsAlone() {
        return arguments.size() == 1;
    }

    @Override
    Path network() {
        return Path.of(arguments.get(0));
    }

    @Override
    NamedBytes openNetwork() {
        return standsAlone() && madeFor != null
                ? new NamedBytes(plan().toString(), ScenarioJson.write(madeFor))
                : super.openNetwork();
    }

    @Override
    List<Path> filesAnd(@Nullable Path... others) {
        return Stream.concat(super.filesAnd(others).stream(), Stream.of(plan())).toList();
    }

    /** Reads both as they are: the plan has no say in the rules of a network that is named. */
    Planned readAsGiven(Terminal terminal) {
        PlanFile file = PlanFile.read(Inputs.open(plan()));
        madeFor = file.scenario();
        if (!standsAlone()) {
            return new Planned(read(terminal), file.plan());
        }
        if (madeFor == null) {
            throw new InvalidInputException(
                    plan().toString(), "does not hold the scenario that it is for; name the network before it");
        }
        boolean changed = Objects.requireNonNull(options).options().stream()
                .anyMatch(option -> !option.originalStringValues().isEmpty());
        return new Planned(changed ? read(terminal) : madeFor, file.plan());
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
            terminal.warn("using the parameters that " + plan() + " was made under: " + taken.plannedValues());
        }
        Scenario scenario = given.scenario().withParameters(filled);
        Verdict verdict = PlanCheck.check(scenario, given.plan());
        if (!verdict.valid()) {
            for (String profile : Profiles.names()) {
                Scenario lined = Profiles.apply(profile, scenario).value().withParameters(filled);
                if (!taken.differing().isEmpty()
                        && PlanCheck.check(lined, given.plan()).valid()) {
                    terminal.warn("using the lines of --profile " + profile + ", on which " + plan() + " holds");
                    return new Planned(lined, Plans.complete(lined, given.plan()));
                }
            }
            warnOfMismatch(new Planned(scenario, given.plan()), terminal);
            throw refusal(verdict.faults());
        }
        return new Planned(scenario, Plans.complete(scenario, given.plan()));
    }

    /** Says in one line if the plan was made for another network, traffic or rules, the usual causes of faults. */
    void warnOfMismatch(Planned planned, Terminal terminal) {
        Scenario scenario = planned.scenario();
        ParameterDifference parameters = ParameterDifference.of(planned.plan(), scenario.parameters());
        double plannedGbps = planned.plan().blockedGbps()
                + planned.plan().flows().stream().mapToDouble(Flow::gbps).sum();
        List<String> others = new ArrayList<>();
        if (Math.abs(plannedGbps - scenario.totalGbps()) > 1e-3 * scenario.totalGbps()) {
            others.add("for other traffic (" + Figures.rate(plannedGbps) + ", here "
                    + Figures.rate(scenario.totalGbps()) + ")");
        } else if (madeFor != null && !Set.copyOf(madeFor.demands()).equals(Set.copyOf(scenario.demands()))) {
            others.add("for other demands");
        }
        if (madeFor != null && !Set.copyOf(madeFor.links()).equals(Set.copyOf(scenario.links()))) {
            others.add("on other links");
        }
        if (!parameters.differing().isEmpty()) {
            others.add("under other parameters (" + parameters.options() + ")");
        }
        if (!others.isEmpty()) {
            String remedy = standsAlone()
                    ? "give no options"
                    : madeFor != null ? "name the plan alone" : "give the options that it was made with";
            terminal.warn(plan() + " was made " + String.join(" and ", others)
                    + ". It is judged by what is given here; to take it as it was made, " + remedy + ".");
        }
    }

    private InvalidInputException refusal(List<String> faults) {
        List<Problem> problems = new ArrayList<>();
        faults.stream().limit(MOST_FAULTS).forEach(fault -> problems.add(new Problem(plan().toString(), fault)));
        problems.add(new Problem(
                plan().toString(),
                "is not a valid plan for this network; `wattpath check` lists its "
                        + Figures.count(faults.size(), "fault")));
        return new InvalidInputException(problems);
    }
}
