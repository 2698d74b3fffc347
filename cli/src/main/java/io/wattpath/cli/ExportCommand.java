package io.wattpath.cli;

import io.wattpath.cli.io.OutputFile;
import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.Figures;
import io.wattpath.formats.Exporter;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.OperationalModes;
import io.wattpath.formats.json.PlanFile;
import io.wattpath.planner.network.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wattpath export}. */
@Command(
        description = {
            "Write a plan as CSV tables, an Excel workbook, OpenConfig configuration or files for GNPy.",
            "A plan with a fault is refused."
        },
        footer = {
            "  wattpath export plan.json -o plan.xlsx",
            "  wattpath export plan.json --format csv -o tables",
            "  wattpath export plan.json --format openconfig -o nodes.zip",
            "  wattpath export plan.json --format gnpy -o gnpy"
        })
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "csv or xlsx: lightpaths, flows, fibres and power. openconfig: a file for each node's modules and for its ROADM. gnpy: the network, a library and requests. Needed unless PATH ends in .xlsx or .csv.")
    private Exporter.@Nullable Format givenFormat;

    private Exporter.Format format = Exporter.Format.CSV;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PATH",
            description =
                    "For xlsx a file; otherwise a directory or a .zip. A .csv file, or -, takes the table of lightpaths alone. Required.")
    private Path output = Path.of("");

    @Option(
            names = "--operational-modes",
            paramLabel = "FILE",
            description = "For openconfig: your vendor's number for each mode.")
    private @Nullable Path operationalModes;

    @Option(
            names = "--from",
            paramLabel = "PLAN",
            description =
                    "For openconfig: the plan that is lit. Adds the change from it, as ordered updates and deletes.")
    private @Nullable Path from;

    @Mixin
    private final PlanInput input = new PlanInput();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (givenFormat == null && !name.endsWith(".xlsx") && !name.endsWith(".csv")) {
            throw new InvalidInputException(
                    "--format", "is needed unless -o ends in .xlsx or .csv: one of csv, xlsx, openconfig and gnpy");
        }
        format = givenFormat != null ? givenFormat : name.endsWith(".csv") ? Exporter.Format.CSV : Exporter.Format.XLSX;
        if ((operationalModes != null || from != null) && format != Exporter.Format.OPENCONFIG) {
            throw new InvalidInputException(
                    from != null ? "--from" : "--operational-modes", "applies only to --format openconfig");
        }
        if (Files.isDirectory(output)) {
            intoDirectory();
        } else if (name.endsWith(".zip")) {
            target(output).deliver(Exporter.zip(export()), List.of());
        } else if (format == Exporter.Format.XLSX) {
            target(output).holding("xlsx").deliver(export().get(0).bytes(), List.of());
        } else if (format == Exporter.Format.CSV && (name.endsWith(".csv") || name.equals("-"))) {
            target(output)
                    .deliver(
                            export().get(0).bytes(),
                            List.of("Lightpaths only; a directory or a .zip takes every table."));
        } else if (name.equals("-") || OutputFile.namesAFormat(output)) {
            throw new InvalidInputException("-o", "there are several files, so name a directory or a .zip");
        } else {
            intoDirectory();
        }
        return ExitStatus.DONE;
    }

    /** Checks every file before it writes any. */
    private void intoDirectory() {
        Map<OutputFile, byte[]> files = new LinkedHashMap<>();
        export().forEach(file -> files.put(target(output.resolve(file.name())), file.bytes()));
        files.forEach(OutputFile::write);
        terminal.print("Wrote " + Figures.count(files.size(), "file") + " in " + output);
    }

    private OutputFile target(Path path) {
        return new OutputFile(
                path,
                Stream.concat(input.filesAnd(operationalModes).stream(), Stream.ofNullable(from))
                        .toList(),
                terminal);
    }

    private List<NamedBytes> export() {
        OperationalModes modes = operationalModes == null
                ? OperationalModes.DEFAULT
                : OperationalModes.read(Inputs.open(operationalModes));
        PlanInput.Planned planned = input.readValid(terminal);
        if (format == Exporter.Format.OPENCONFIG) {
            PlanFile lit = from == null ? null : PlanFile.read(Inputs.open(from));
            return Inputs.accept(Exporter.devices(planned.scenario(), planned.plan(), lit, modes), terminal);
        }
        return Inputs.accept(Exporter.export(format, planned.scenario(), planned.plan(), modes), terminal);
    }
}
