package io.wattpath.cli;

import io.wattpath.cli.io.Progress;
import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.SurvivalText;
import io.wattpath.operations.survive.Survival;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wattpath survive}. */
@Command(
        description = {
            "Cut each link and each shared-risk group in turn, and say what is lost.",
            "First comes the first second: what the lit lightpaths carry at once, what is lost until others wake, and the fullest bundle. Then comes restoration by a re-plan, with the modules that it assumes, and the traffic that is hit in four parts: on its backup, restored on fibres that are awake, waiting for amplifiers to wake, and lost."
        },
        footer = {"  wattpath survive cost239 plan.json", "  wattpath survive cost239 plan.json -o cuts.json"})
final class SurviveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write every cut as JSON; - for standard output.")
    private @Nullable Path output;

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final PlanInput input = new PlanInput();

    SurviveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Result result = new Result(output, input.filesAnd(), terminal);
        PlanInput.Planned planned = input.readValid(terminal);
        List<Survival.Cut> cuts =
                Survival.of(planned.scenario(), planned.plan(), search.options(input.seed()), new Progress(terminal));
        result.deliver(SurvivalText.lines(planned.scenario(), cuts), () -> JsonOutput.of("cuts", cuts));
        return ExitStatus.DONE;
    }
}
