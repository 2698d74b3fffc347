package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.Figures;
import io.wattpath.cli.text.PlanText;
import io.wattpath.cli.text.RouterText;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.check.Verdict;
import io.wattpath.planner.plan.Plan;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code wattpath check}. */
@Command(
        description = {
            "Check a plan exactly: routes, spectrum, signal quality, traffic, room for cuts, rules and watts.",
            "Given a network, it judges by that network and the options, never by the plan's own rules. Given the plan alone, it judges by the scenario that the plan holds. The exit status is 3 if there is a fault."
        },
        footer = {
            "  wattpath check plan.json",
            "  wattpath check cost239 plan.json",
            "  wattpath check cost239-60 operator.json --profile operator"
        })
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final PlanInput input = new PlanInput();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        PlanInput.Planned planned = input.readAsGiven(terminal);
        Plan plan = planned.plan();
        input.warnOfMismatch(planned, terminal);
        Verdict verdict = PlanCheck.check(planned.scenario(), plan);
        if (verdict.valid()) {
            terminal.print("Valid: " + Figures.count(plan.lightpaths().size(), "lightpath") + ", "
                    + Figures.watts(plan.power().totalW()) + ", "
                    + (plan.blocked().isEmpty() ? "nothing" : Figures.rate(plan.blockedGbps())) + " blocked");
            terminal.print(RouterText.lines(planned.scenario(), plan));
            terminal.print(PlanText.unprotected(planned.scenario(), plan));
        } else {
            terminal.print(verdict.faults());
            terminal.print("Not valid: " + Figures.count(verdict.faults().size(), "fault"));
        }
        return verdict.valid() ? ExitStatus.DONE : ExitStatus.FOUND_WANTING;
    }
}
