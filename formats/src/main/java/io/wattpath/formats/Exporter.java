package io.wattpath.formats;

import io.wattpath.formats.export.CsvFiles;
import io.wattpath.formats.export.PlanTables;
import io.wattpath.formats.export.XlsxFile;
import io.wattpath.formats.gnpy.GnpyExport;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.json.PlanFile;
import io.wattpath.formats.openconfig.OpenConfig;
import io.wattpath.planner.check.Plans;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a plan for other tools. Every file name that it gives is plain ASCII. */
public final class Exporter {
    /** What to write. */
    public enum Format {
        /** A file each for lightpaths, flows, fibres, power, blocked traffic, savings, the change, bundles and tunnels. */
        CSV,
        /** One workbook with those as its sheets. */
        XLSX,
        /** A file for each node's modules. */
        OPENCONFIG,
        /** The network, a library and a request for each lightpath, for GNPy to compute. */
        GNPY;

        /** Finds a format by its name in any case, or throws with the choices. */
        public static Format named(String name) {
            return Stream.of(values())
                    .filter(format -> format.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            "format", "must be csv, xlsx, openconfig or gnpy, got \"" + name + "\""));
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
        Plan whole = whole(scenario, plan);
        Findings findings = new Findings("");
        return findings.result(
                switch (format) {
                    case CSV ->
                        PlanTables.of(scenario, whole).stream()
                                .map(CsvFiles::write)
                                .toList();
                    case XLSX -> List.of(XlsxFile.write(PlanTables.of(scenario, whole)));
                    case GNPY -> GnpyExport.write(scenario, whole, findings);
                    case OPENCONFIG ->
                        openConfig(scenario, whole, modes, findings).modules();
                });
    }

    /**
     * OpenConfig for every device: the files of {@link Format#OPENCONFIG}, those of the ROADMs in the directory {@code
     * roadm}, and {@code change.jsonl} if the plan that is {@code lit} is given.
     */
    public static Imported<List<NamedBytes>> devices(
            Scenario scenario, Plan plan, @Nullable PlanFile lit, OperationalModes modes) {
        Findings findings = new Findings("");
        OpenConfig config = openConfig(scenario, whole(scenario, plan), modes, findings);
        List<NamedBytes> files = new ArrayList<>(config.modules());
        files.addAll(config.roadms());
        if (lit != null) {
            Scenario litFor = Objects.requireNonNullElse(lit.scenario(), scenario);
            files.add(config.changeFrom(litFor, whole(litFor, lit.plan()), findings));
        }
        return findings.result(files);
    }

    private static OpenConfig openConfig(Scenario scenario, Plan plan, OperationalModes modes, Findings findings) {
        modes.warnOfPlaceholders(findings);
        return new OpenConfig(
                scenario,
                plan,
                of -> modes.of(of, Objects.requireNonNullElse(of.parameters(), scenario.parameters())),
                findings);
    }

    private static Plan whole(Scenario scenario, Plan plan) {
        boolean complete = !plan.fibres().isEmpty()
                && plan.lightpaths().stream().allMatch(lightpath -> lightpath.details() != null);
        return complete ? plan : Plans.complete(scenario, plan);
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
