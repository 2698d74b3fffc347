package io.wattpath.gateway.api;

import io.vertx.ext.web.RoutingContext;
import io.wattpath.formats.Exporter;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.OperationalModes;
import io.wattpath.formats.json.PlanFile;
import io.wattpath.gateway.access.Quota;
import io.wattpath.gateway.access.Quotas;
import io.wattpath.gateway.upload.Bodies;
import io.wattpath.gateway.upload.Body;
import io.wattpath.gateway.upload.Query;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.check.Verdict;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Exports a plan that the client holds, such as a what-if's, which could not be made again once the lit plan is new. */
@Path("/api/v1/export")
public class ExportResource {
    private enum Output {
        CSV,
        XLSX,
        OPENCONFIG,
        GNPY,
        HTML,
        JSON
    }

    private record Request(Download download, OperationalModes modes) {}

    private final Bodies bodies;
    private final Quota largeTransfers;

    ExportResource(Bodies bodies, Quotas quotas) {
        this.bodies = bodies;
        largeTransfers = quotas.largeTransfers;
    }

    @POST
    public Response export(InputStream content, RoutingContext context) {
        Output output = Query.of(context)
                .choice("format", Output.values())
                .orElseThrow(() -> new InvalidInputException("format", "is missing"));
        Request request = bodies.read(context, content, ExportResource::read);
        Download download = request.download();
        return largeTransfers.run(() -> {
            Verdict verdict = PlanCheck.check(download.scenario(), download.plan());
            if (!verdict.valid()) {
                throw new InvalidInputException(
                        "plan", "fails its check: " + verdict.faults().get(0));
            }
            return switch (output) {
                case HTML -> download.report();
                case JSON -> download.planFile();
                default -> download.export(Exporter.Format.named(output.name()), request.modes());
            };
        });
    }

    private static Request read(Body body) {
        Map<String, NamedBytes> files = body.files("plan", List.of("plan", "modes"));
        PlanFile file = PlanFile.read(Objects.requireNonNull(files.get("plan")));
        Scenario scenario = file.scenario();
        if (scenario == null) {
            throw new InvalidInputException("plan", "holds no scenario");
        }
        NamedBytes modes = files.get("modes");
        return new Request(
                new Download("proposed", scenario, file.plan()),
                modes == null ? OperationalModes.DEFAULT : OperationalModes.read(modes));
    }
}
