package io.wattpath.cli;

import io.wattpath.cli.io.OutputFile;
import io.wattpath.cli.io.Terminal;
import io.wattpath.dashboard.Report;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wattpath report}. */
@Command(
        description = {
            "Write one self-contained HTML page with the dashboard's views of a plan.",
            "The page loads nothing from the internet, so it can be sent to someone."
        },
        footer = "  wattpath report plan.json -o report.html")
final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Where to write the page; - for standard output. Required.")
    private Path output = Path.of("");

    @Mixin
    private final PlanInput input = new PlanInput();

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        OutputFile file = new OutputFile(output, input.filesAnd(), terminal).holding("html");
        PlanInput.Planned planned = input.readValid(terminal);
        file.deliver(Report.html(planned.scenario(), planned.plan()).getBytes(StandardCharsets.UTF_8), List.of());
        return ExitStatus.DONE;
    }
}
