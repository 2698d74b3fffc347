package io.wattpath.cli;

import io.wattpath.cli.io.OutputFile;
import io.wattpath.cli.io.Terminal;
import io.wattpath.dashboard.Report;
import io.wattpath.formats.Exporter;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.OperationalModes;
import io.wattpath.formats.json.PlanFile;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A new plan's file, in the format that its name says. */
final class PlanOutput {
    private final OutputFile file;
    private final Terminal terminal;

    PlanOutput(Path path, List<Path> inputs, Terminal terminal) {
        file = new OutputFile(path, inputs, terminal).holding("json", "xlsx", "csv", "zip", "html");
        this.terminal = terminal;
    }

    void deliver(Scenario scenario, Plan plan, List<String> summary) {
        file.deliver(
                switch (file.format()) {
                    case "xlsx" ->
                        export(Exporter.Format.XLSX, scenario, plan).get(0).bytes();
                    case "csv" ->
                        export(Exporter.Format.CSV, scenario, plan).get(0).bytes();
                    case "zip" -> Exporter.zip(export(Exporter.Format.CSV, scenario, plan));
                    case "html" -> Report.html(scenario, plan).getBytes(StandardCharsets.UTF_8);
                    default -> new PlanFile(plan, scenario).write();
                },
                summary);
        if (!file.format().equals("json")) {
            terminal.print("To check it or to re-plan from it, keep the plan as .json too.");
        }
    }

    private List<NamedBytes> export(Exporter.Format format, Scenario scenario, Plan plan) {
        return Inputs.accept(Exporter.export(format, scenario, plan, OperationalModes.DEFAULT), terminal);
    }
}
