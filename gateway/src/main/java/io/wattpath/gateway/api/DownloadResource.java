package io.wattpath.gateway.api;

import io.vertx.ext.web.RoutingContext;
import io.wattpath.events.PublishedPlan;
import io.wattpath.formats.Exporter;
import io.wattpath.formats.OperationalModes;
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
import org.jboss.resteasy.reactive.RestPath;

/** The routes that give the newest plan as a file. */
@Path(Routes.NETWORK)
public class DownloadResource {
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
        Download lit = lit(id);
        return largeTransfers.run(() -> lit.export(format, modes));
    }

    @GET
    @Path("report")
    public Response report(@RestPath String id) {
        return largeTransfers.run(lit(id)::report);
    }

    private Download lit(String id) {
        PublishedPlan lit = networks.get(id).requirePlan();
        return new Download(lit.network() + "-r" + lit.revision(), lit.scenario(), lit.plan());
    }
}
