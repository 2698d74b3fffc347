package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.ExplanationText;
import io.wattpath.planner.explain.DemandExplanation;
import io.wattpath.planner.explain.Explainer;
import io.wattpath.planner.explain.LightpathExplanation;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.plan.Lightpath;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wattpath explain}. */
@Command(
        customSynopsis = "wattpath explain [OPTIONS] [NETWORK] PLAN ID",
        description = {
            "Explain one lightpath or one demand of a plan.",
            "For a lightpath: its bundle, its budget, its noise by source and by link, and why no cheaper mode works. For a demand: its routes, its watts and its way round each cut. Quote a demand's >, or the shell takes it."
        },
        footer = {"  wattpath explain plan.json lp-1", "  wattpath explain cost239 plan.json 'Paris>London'"})
final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--lightpath", paramLabel = "ID", description = "In place of ID: a lightpath.")
    private @Nullable String lightpath;

    @Option(names = "--demand", paramLabel = "ID", description = "In place of ID: a demand.")
    private @Nullable String demand;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the figures as JSON; - for standard output.")
    private @Nullable Path output;

    @Mixin
    private final PlanInput input = new PlanInput();

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String id = input.takeId(lightpath != null || demand != null);
        List<String> asked =
                Stream.of(id, lightpath, demand).filter(Objects::nonNull).toList();
        if (asked.size() != 1) {
            throw new InvalidInputException("", "name one lightpath or one demand, such as lp-1 or 'Paris>London'");
        }
        Result result = new Result(output, input.filesAnd(), terminal);
        PlanInput.Planned planned = input.readValid(terminal);
        if (lightpath != null || (id != null && isLightpath(id, planned))) {
            LightpathExplanation explanation = Explainer.lightpath(planned.scenario(), planned.plan(), asked.get(0));
            result.deliver(ExplanationText.lines(explanation), () -> JsonOutput.of("lightpath", explanation));
        } else {
            DemandExplanation explanation = Explainer.demand(planned.scenario(), planned.plan(), asked.get(0));
            result.deliver(
                    ExplanationText.lines(explanation, planned.scenario().parameters()),
                    () -> JsonOutput.of("demand", explanation));
        }
        return ExitStatus.DONE;
    }

    private static boolean isLightpath(String id, PlanInput.Planned planned) {
        List<String> lightpaths =
                planned.plan().lightpaths().stream().map(Lightpath::id).toList();
        List<String> all = Stream.concat(
                        lightpaths.stream(),
                        planned.scenario().demands().stream().map(Demand::id))
                .toList();
        if (!all.contains(id)) {
            throw new InvalidInputException("", Text.unknown("lightpath or demand", id, all));
        }
        return lightpaths.contains(id);
    }
}
