package io.wattpath.gateway.api;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import io.wattpath.gateway.access.Quota;
import io.wattpath.gateway.access.Quotas;
import io.wattpath.gateway.demo.Demo;
import io.wattpath.gateway.store.History;
import io.wattpath.gateway.store.Networks;
import io.wattpath.gateway.store.ReadPositions;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.time.Instant;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Server-sent events. A client is told the newest state whenever it has taken what it was told before. Nothing is
 * pushed to it or queued for it, so a slow one costs neither memory nor time.
 */
@Path(Routes.NETWORK)
public class StreamResource {
    private static final Duration LOOK_EVERY = Duration.ofMillis(100);
    private static final Duration LIFETIME = Duration.ofHours(1);

    private final Networks networks;
    private final History history;
    private final ReadPositions positions;
    private final Demo demo;
    private final Quota clients;

    StreamResource(Networks networks, History history, ReadPositions positions, Demo demo, Quotas quotas) {
        this.networks = networks;
        this.history = history;
        this.positions = positions;
        this.demo = demo;
        clients = quotas.streamClients;
    }

    @GET
    @Path("events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Blocking
    public Multi<OutboundSseEvent> events(@RestPath String id, RoutingContext context, @Context Sse sse) {
        StreamClient client = new StreamClient(
                networks.get(id).id(), history, context.request().getHeader("Last-Event-ID"));
        Instant end = Instant.now().plus(LIFETIME);
        clients.take();
        context.response().putHeader("X-Accel-Buffering", "no");
        return Multi.createFrom()
                .ticks()
                .every(LOOK_EVERY)
                .onOverflow()
                .drop()
                .select()
                .first(tick -> !client.knowsOfDeletion()
                        && positions.fault().isEmpty()
                        && Instant.now().isBefore(end))
                .onItem()
                .transformToMultiAndConcatenate(tick -> Multi.createFrom()
                        .iterable(client.nextEvents(networks.peek(id), demo.state(id), Instant.now())))
                .map(event -> sse.newEventBuilder()
                        .name(event.name())
                        .id(event.id())
                        .data(Json.encode(event.data()))
                        .build())
                .onTermination()
                .invoke(clients::release);
    }
}
