package io.wattpath.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wattpath.dashboard.Report;
import io.wattpath.formats.Exporter;
import io.wattpath.formats.Imported;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.OperationalModes;
import io.wattpath.formats.json.EnumWords;
import io.wattpath.formats.json.PlanFile;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** A plan as a file to save. The file's name begins with {@code stem}, which must be fit for a header. */
record Download(String stem, Scenario scenario, Plan plan) {
    private static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    Response export(Exporter.Format format, OperationalModes modes) {
        Imported<List<NamedBytes>> files = format == Exporter.Format.OPENCONFIG
                ? Exporter.devices(scenario, plan, null, modes)
                : Exporter.export(format, scenario, plan, modes);
        Response.ResponseBuilder response = format == Exporter.Format.XLSX
                ? file(".xlsx", XLSX_TYPE, files.value().get(0).bytes())
                : file("-" + EnumWords.of(format) + ".zip", "application/zip", Exporter.zip(files.value()));
        files.warnings().forEach(warning -> response.header("Wattpath-Warning", warning.replaceAll("[^ -~]", "?")));
        return response.build();
    }

    Response report() {
        return file(
                        ".html",
                        "text/html; charset=utf-8",
                        Report.html(scenario, plan).getBytes(UTF_8))
                .build();
    }

    Response planFile() {
        return file(".plan.json", MediaType.APPLICATION_JSON, new PlanFile(plan, scenario).write())
                .build();
    }

    private Response.ResponseBuilder file(String ending, String type, byte[] bytes) {
        return Response.ok(bytes, type).header("Content-Disposition", "attachment; filename=\"" + stem + ending + "\"");
    }
}
