package io.wattpath.cli;

import io.wattpath.cli.io.OutputFile;
import io.wattpath.cli.io.Progress;
import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.AuditText;
import io.wattpath.cli.text.Figures;
import io.wattpath.dashboard.Report;
import io.wattpath.formats.json.PlanFile;
import io.wattpath.formats.lit.LitImport;
import io.wattpath.operations.audit.Audit;
import io.wattpath.operations.audit.Auditor;
import io.wattpath.planner.Planner;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wattpath audit}. */
@Command(
        description = {
            "Audit a network that is lit: what it draws, what is wrong with it, and a ranked list of actions.",
            "Actions are independent: take any of them, in any order, and their watts add up. A network that breaks a rule is still audited; its faults are findings."
        },
        footer = {
            "  wattpath audit rhine rhine-lit --profile operator",
            "  wattpath audit rhine rhine-lit --profile operator -o audit.html",
            "  wattpath audit rhine rhine-lit --profile operator --apply 1-5 --plan-out next.json"
        })
final class AuditCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final NetworkAndList network = new NetworkAndList();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write the whole audit: a page if FILE ends in .html, text if in .txt, otherwise JSON; - for standard output.")
    private @Nullable Path output;

    @Option(
            names = "--apply",
            paramLabel = "RANKS",
            description = "With --plan-out: the actions to take, such as 1-5,8 (default: all).")
    private @Nullable String apply;

    @Option(
            names = "--plan-out",
            paramLabel = "PLAN",
            description = "Write the plan that the actions leave, with its steps.")
    private @Nullable Path planOut;

    @Option(
            names = "--no-rebuild",
            description = "Leave out the comparison with a plan from scratch, which takes most of the time.")
    private boolean noRebuild;

    @Mixin
    private final LitInput litInput = new LitInput();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    AuditCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (apply != null && planOut == null) {
            throw new InvalidInputException("--apply", "needs --plan-out FILE");
        }
        Path lit = network.litList();
        Result result = new Result(output, network.filesAnd(lit), terminal, "json", "html");
        OutputFile planFile = planOut == null
                ? null
                : new OutputFile(planOut, network.filesAnd(lit, output), terminal).holding("json");
        LitImport given = litInput.read(lit, network.read(terminal), network, terminal);
        Scenario scenario = given.scenario();
        ParameterDifference.of(given.plan(), scenario.parameters())
                .warn(terminal, lit.toString(), "It is audited by those here.");
        Auditor auditor = new Auditor(scenario, given.plan(), Monitor.NONE);
        Audit audit = auditor.audit(noRebuild ? null : fromScratch(scenario, auditor.lit()));
        Plan after = planFile == null ? null : applied(scenario, auditor, audit);
        List<String> lines = AuditText.summary(scenario, auditor.lit(), audit);
        if (planFile != null && planFile.isStandardOutput() && output == null) {
            terminal.note(lines);
        } else {
            result.deliver(lines, () -> file(scenario, auditor.lit(), audit));
        }
        if (planFile != null && after != null) {
            planFile.deliver(new PlanFile(after, scenario).write(), List.of());
        } else if (output == null) {
            terminal.print(List.of("", "For every action with its steps and a map, add -o audit.html"));
        }
        return after == null || after.blocked().isEmpty() ? ExitStatus.DONE : ExitStatus.FOUND_WANTING;
    }

    private @Nullable Plan fromScratch(Scenario scenario, Plan lit) {
        try {
            return new Planner()
                    .plan(
                            scenario,
                            search.options(network.seed()).withPrevious(lit).withAfresh(true),
                            new Progress(terminal));
        } catch (InvalidInputException e) {
            terminal.warn("no plan from scratch is compared, since none can be made: "
                    + e.problems().get(0));
            return null;
        }
    }

    private Plan applied(Scenario scenario, Auditor auditor, Audit audit) {
        Plan after = auditor.apply(auditor.ranks("--apply", apply == null ? "all" : apply));
        List<String> faults = PlanCheck.check(scenario, after).faults();
        if (!faults.isEmpty()) {
            long mends =
                    audit.actions().stream().filter(Audit.RankedAction::mends).count();
            boolean mendable = mends > 0
                    && PlanCheck.check(
                                    scenario,
                                    auditor.apply(IntStream.rangeClosed(1, (int) mends)
                                            .boxed()
                                            .toList()))
                            .valid();
            throw new InvalidInputException(
                    "--plan-out",
                    "these actions leave " + Figures.count(faults.size(), "fault")
                            + " of the lit network, so no plan is written. The first is "
                            + faults.get(0) + ". "
                            + (mendable ? "Add the actions that mend: 1-" + mends : AuditText.largerRepair(scenario)));
        }
        return after;
    }

    private byte[] file(Scenario scenario, Plan lit, Audit audit) {
        String name = String.valueOf(output).toLowerCase(Locale.ROOT);
        if (name.endsWith(".html") || name.endsWith(".htm")) {
            return Report.auditHtml(scenario, lit, audit, litInput.warnings()).getBytes(StandardCharsets.UTF_8);
        } else if (name.endsWith(".txt")) {
            return AuditText.whole(scenario, lit, audit).stream()
                    .map(line -> Terminal.printable(line) + "\n")
                    .collect(Collectors.joining())
                    .getBytes(StandardCharsets.UTF_8);
        }
        return JsonOutput.of("audit", audit);
    }
}
