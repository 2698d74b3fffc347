package io.wattpath.gateway.api;

import io.vertx.ext.web.RoutingContext;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkId;
import io.wattpath.formats.Imported;
import io.wattpath.gateway.access.Caller;
import io.wattpath.gateway.store.Intake;
import io.wattpath.gateway.upload.Bodies;
import io.wattpath.gateway.upload.Changes;
import io.wattpath.gateway.upload.NetworkUpload;
import io.wattpath.gateway.upload.Query;
import io.wattpath.gateway.upload.TrafficUpload;
import io.wattpath.planner.network.Scenario;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** The routes that change a network. */
@Path(Routes.NETWORK)
public class ChangeResource {
    /** Kafka has the change. {@code warnings} say what its reader assumed or did not use, and {@code understood} what it read. */
    public record Accepted(long revision, List<String> warnings, List<String> understood) {}

    private final Intake intake;
    private final Bodies bodies;

    ChangeResource(Intake intake, Bodies bodies) {
        this.intake = intake;
        this.bodies = bodies;
    }

    @PUT
    @ResponseStatus(202)
    public Accepted put(@RestPath String id, InputStream content, RoutingContext context) {
        Query query = Query.of(context);
        return bodies.read(context, content, body -> {
            Imported<Scenario> read = NetworkUpload.scenario(NetworkId.check(id), body, query);
            NetworkEvent event = NetworkEvent.replace(read.value(), NetworkUpload.options(query));
            return new Accepted(intake.put(id, signed(event, context)), read.warnings(), read.understood());
        });
    }

    @PATCH
    @ResponseStatus(202)
    public Accepted edit(@RestPath String id, InputStream content, RoutingContext context) {
        return bodies.read(context, content, body -> change(id, context, Changes.edit(body)));
    }

    @DELETE
    @ResponseStatus(202)
    public Accepted delete(@RestPath String id, RoutingContext context) {
        return change(id, context, NetworkEvent.delete());
    }

    @POST
    @Path("traffic")
    @ResponseStatus(202)
    public Accepted setRates(@RestPath String id, InputStream content, RoutingContext context) {
        return bodies.read(
                context,
                content,
                body -> change(
                        id,
                        context,
                        scenario -> TrafficUpload.rates(body, Query.of(context), scenario),
                        rates -> NetworkEvent.traffic(rates)
                                .withMeasuredAt(Query.of(context)
                                        .time(TrafficUpload.MEASURED_AT)
                                        .orElse(null))));
    }

    @PUT
    @Path("traffic")
    @ResponseStatus(202)
    public Accepted replaceTraffic(@RestPath String id, InputStream content, RoutingContext context) {
        return bodies.read(
                context,
                content,
                body -> change(
                        id,
                        context,
                        scenario -> TrafficUpload.demands(body, Query.of(context), scenario),
                        NetworkEvent::replaceDemands));
    }

    @POST
    @Path("links")
    @ResponseStatus(202)
    public Accepted setLinks(@RestPath String id, InputStream content, RoutingContext context) {
        return bodies.read(
                context, content, body -> change(id, context, NetworkEvent.linkChanges(Changes.links(body))));
    }

    @POST
    @Path("optimise")
    @ResponseStatus(202)
    public Accepted optimise(@RestPath String id, RoutingContext context) {
        Query query = Query.of(context).only(List.of("strategy", "effort", "seed"));
        return change(id, context, NetworkEvent.optimise(NetworkUpload.options(query)));
    }

    private Accepted change(String id, RoutingContext context, NetworkEvent event) {
        return new Accepted(intake.change(id, scenario -> signed(event, context)), List.of(), List.of());
    }

    private <T> Accepted change(
            String id,
            RoutingContext context,
            Function<Scenario, Imported<T>> reader,
            Function<T, NetworkEvent> maker) {
        List<String> warnings = new ArrayList<>();
        List<String> understood = new ArrayList<>();
        long revision = intake.change(id, scenario -> {
            Imported<T> read = reader.apply(scenario);
            warnings.addAll(read.warnings());
            understood.addAll(read.understood());
            return signed(maker.apply(read.value()), context);
        });
        return new Accepted(revision, warnings, understood);
    }

    private static NetworkEvent signed(NetworkEvent event, RoutingContext context) {
        String key = context.request().getHeader("Idempotency-Key");
        return event.withBy(Caller.of(context).name()).withId(key == null || key.isBlank() ? null : key);
    }
}
