package io.wattpath.formats;

import io.wattpath.formats.export.CsvFiles;
import io.wattpath.formats.export.OpenConfig;
import io.wattpath.formats.export.PlanTables;
import io.wattpath.formats.export.XlsxFile;
import io.wattpath.formats.input.Findings;
import io.wattpath.planner.check.Plans;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a plan for other tools. Every file name that it gives is plain ASCII, with no directory. */
public final class Exporter {
    /** What to write. */
    public enum Format {
        /** A file each for lightpaths, flows, fibres, power and blocked traffic. */
        CSV,
        /** One workbook with those as its sheets. */
        XLSX,
        /** A file of optical channels for each node. */
        OPENCONFIG;

        /** Finds a format by its name in any case, or throws with the choices. */
        public static Format named(String name) {
            return Stream.of(values())
                    .filter(format -> format.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            "format", "must be csv, xlsx or openconfig, got \"" + name + "\""));
        }
    }

    /** Fixed, so that one plan always gives the same archive. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Exporter() {}

    /**
     * Exports a valid plan of the scenario; figures that another tool's plan lacks are worked out.
     *
     * @param modes used only by {@link Format#OPENCONFIG}
     */
    public static Imported<List<NamedBytes>> export(
            Format format, Scenario scenario, Plan plan, OperationalModes modes) {
        boolean complete = !plan.fibres().isEmpty()
                && plan.lightpaths().stream().allMatch(lightpath -> lightpath.details() != null);
        Plan whole = complete ? plan : Plans.complete(scenario, plan);

        Findings findings = new Findings("");
        return findings.result(
                switch (format) {
                    case CSV ->
                        PlanTables.of(scenario, whole).stream()
                                .map(CsvFiles::write)
                                .toList();
                    case XLSX -> List.of(XlsxFile.write(PlanTables.of(scenario, whole)));
                    case OPENCONFIG ->
                        OpenConfig.write(
                                scenario,
                                whole,
                                modes.of(
                                        whole,
                                        Objects.requireNonNullElse(plan.parameters(), scenario.parameters()),
                                        findings),
                                findings);
                });
    }

    /** Packs several files into one zip archive. */
    public static byte[] zip(List<NamedBytes> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (NamedBytes file : files) {
                ZipEntry entry = new ZipEntry(file.name());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                zip.write(file.bytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
