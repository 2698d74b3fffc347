package io.wattpath.cli;

import io.wattpath.cli.io.OutputFile;
import io.wattpath.cli.io.Progress;
import io.wattpath.cli.io.Terminal;
import io.wattpath.planner.PlanOptions;
import io.wattpath.studies.Lab;
import io.wattpath.studies.Study;
import io.wattpath.studies.StudyReport;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wattpath study}. */
@Command(
        description = {
            "Recompute the results of the paper.",
            "Each study gives a CSV table and an SVG plot, and index.html shows them beside the published claims."
        },
        footer = {
            "  wattpath study all -o studies",
            "  wattpath study launch --set noiseModel=paper -o launch",
            "  wattpath study power cost239-18 -o power"
        })
final class StudyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "Where to write; it is made if missing.")
    private Path directory = Path.of("");

    @Mixin
    private final TimeLimit timeLimit = new TimeLimit(10);

    @Mixin
    private final Studied network = new Studied();

    /** Both arguments, since picocli wants a mixin's positions to start at the first. */
    static final class Studied extends NetworkOptions {
        @Parameters(
                index = "0",
                paramLabel = "NAME",
                description = "power, capacity, grooming, solvers, formats, launch, sensitivity, or all.")
        private String studyName = "";

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "NETWORK",
                description =
                        "The network to study; its traffic stands for the paper's 60 Tb/s (default: ${DEFAULT-VALUE}).")
        private Path network = Path.of("cost239-60");

        @Override
        Path network() {
            return network;
        }
    }

    StudyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Study> studies = Study.named(network.studyName);
        OutputFile index = file(StudyReport.INDEX);
        Lab lab = new Lab(
                network.read(terminal),
                PlanOptions.defaults().withSeed(network.seed()),
                timeLimit.duration(),
                new Progress(terminal));
        StudyReport report = StudyReport.run(
                studies, lab, (fileName, text) -> file(fileName).write(text.getBytes(StandardCharsets.UTF_8)));
        index.deliver(report.page().getBytes(StandardCharsets.UTF_8), report.headlines());
        return ExitStatus.DONE;
    }

    private OutputFile file(String fileName) {
        return new OutputFile(directory.resolve(fileName), network.filesAnd(), terminal);
    }
}
