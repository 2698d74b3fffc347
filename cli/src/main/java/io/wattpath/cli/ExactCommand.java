package io.wattpath.cli;

import io.wattpath.cli.io.Progress;
import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.ExactText;
import io.wattpath.cli.text.PlanText;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.planner.exact.ExactPlanner;
import io.wattpath.planner.exact.IlpWeights;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wattpath exact}. */
@Command(
        description = {
            "Solve one of the paper's exact formulations, on a small network.",
            "It reports the best solution found within the time limit, a proven bound and the gap between them."
        },
        footer = {
            "  wattpath exact cost239-18 --stage tpa --strategy paper",
            "  wattpath exact small.json --stage rgo --time-limit 300 -o plan.json"
        })
final class ExactCommand implements Callable<Integer> {
    private final Terminal terminal;

    /** The stage of the planner to solve exactly. */
    enum Stage {
        RGO,
        TPA
    }

    @Option(
            names = "--stage",
            paramLabel = "STAGE",
            required = true,
            description = "rgo: the routing and grooming ILP. tpa: the MINLP, on the lightpaths of --strategy.")
    private Stage stage = Stage.TPA;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PLAN",
            description = "Write the plan as JSON; - for standard output.")
    private @Nullable Path output;

    @Mixin
    private final TimeLimit timeLimit = new TimeLimit(60);

    @Option(
            names = "--k1",
            paramLabel = "KM",
            description = "ILP: the charge for a lightpath (default: the fibre whose amplifiers draw its bias watts).")
    private @Nullable Double lightpathKm;

    @Option(
            names = "--k2",
            paramLabel = "KM",
            description = "ILP: the charge for each unused Gb/s of a transmitter (default: 0).")
    private double unusedKmPerGbps;

    @Option(
            names = "--as-printed",
            description = "ILP: use the paper's own variables, not the smaller program with the same optimum.")
    private boolean asPrinted;

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final NetworkArguments network = new NetworkArguments();

    ExactCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Result result = new Result(output, network.filesAnd(), terminal);
        Scenario scenario = network.read(terminal);
        Plan plan;
        List<String> verdict;
        if (stage == Stage.RGO) {
            IlpWeights weights = new IlpWeights(
                    Objects.requireNonNullElse(
                            lightpathKm, IlpWeights.of(scenario.parameters()).lightpathKm()),
                    unusedKmPerGbps);
            terminal.note("Solving the ILP, for up to " + timeLimit.duration().toSeconds() + " s...");
            ExactPlanner.Routing routing =
                    ExactPlanner.routing(scenario, weights, asPrinted, timeLimit.duration(), new Progress(terminal));
            plan = routing.plan();
            verdict = ExactText.lines(routing);
        } else {
            ExactPlanner.ExactOptions settings = ExactPlanner.settings(
                    scenario, search.options(network.seed()), timeLimit.duration(), new Progress(terminal));
            plan = settings.plan();
            verdict = ExactText.lines(settings);
        }
        result.deliver(
                Stream.of(PlanText.summary(scenario, plan), List.of(""), verdict)
                        .flatMap(List::stream)
                        .toList(),
                () -> PlanJson.write(plan));
        return plan.blocked().isEmpty() ? ExitStatus.DONE : ExitStatus.FOUND_WANTING;
    }
}
