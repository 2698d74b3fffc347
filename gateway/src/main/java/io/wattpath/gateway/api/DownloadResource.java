package io.wattpath.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import io.wattpath.dashboard.Report;
import io.wattpath.events.PublishedPlan;
import io.wattpath.formats.Exporter;
import io.wattpath.formats.Imported;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.OperationalModes;
import io.wattpath.formats.json.FileForm;
import io.wattpath.gateway.access.Quota;
import io.wattpath.gateway.access.Quotas;
import io.wattpath.gateway.store.Networks;
import io.wattpath.gateway.upload.Bodies;
import io.wattpath.gateway.upload.Query;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** The routes that give the newest plan as a file. */
@Path(Routes.NETWORK)
public class DownloadResource {
    private static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Networks networks;
    private final Bodies bodies;
    private final Quota largeTransfers;

    DownloadResource(Networks networks, Bodies bodies, Quotas quotas) {
        this.networks = networks;
        this.bodies = bodies;
        largeTransfers = quotas.largeTransfers;
    }

    @GET
    @Path("export")
    public Response export(@RestPath String id, RoutingContext context) {
        return export(id, context, OperationalModes.DEFAULT);
    }

    @POST
    @Path("export")
    public Response export(@RestPath String id, InputStream content, RoutingContext context) {
        return export(id, context, bodies.read(context, content, body -> OperationalModes.read(body.file("body"))));
    }

    private Response export(String id, RoutingContext context, OperationalModes modes) {
        Exporter.Format format =
                Exporter.Format.named(Query.of(context).text("format").orElse(""));
        PublishedPlan lit = networks.get(id).requirePlan();
        return largeTransfers.run(() -> {
            Imported<List<NamedBytes>> files = format == Exporter.Format.OPENCONFIG
                    ? Exporter.devices(lit.scenario(), lit.plan(), null, modes)
                    : Exporter.export(format, lit.scenario(), lit.plan(), modes);
            Response.ResponseBuilder response = format == Exporter.Format.XLSX
                    ? download(lit, ".xlsx", XLSX_TYPE, files.value().get(0).bytes())
                    : download(
                            lit, "-" + FileForm.name(format) + ".zip", "application/zip", Exporter.zip(files.value()));
            files.warnings().forEach(warning -> response.header("Wattpath-Warning", warning.replaceAll("[^ -~]", "?")));
            return response.build();
        });
    }

    @GET
    @Path("report")
    public Response report(@RestPath String id) {
        PublishedPlan lit = networks.get(id).requirePlan();
        byte[] html =
                largeTransfers.run(() -> Report.html(lit.scenario(), lit.plan()).getBytes(UTF_8));
        return download(lit, ".html", "text/html; charset=utf-8", html).build();
    }

    private static Response.ResponseBuilder download(PublishedPlan plan, String ending, String type, byte[] bytes) {
        String name = plan.network() + "-r" + plan.revision() + ending;
        return Response.ok(bytes, type).header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    }
}
