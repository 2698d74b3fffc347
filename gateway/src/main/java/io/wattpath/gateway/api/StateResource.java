package io.wattpath.gateway.api;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Rejection;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.gateway.access.Quotas;
import io.wattpath.gateway.problem.Refusal;
import io.wattpath.gateway.store.History;
import io.wattpath.gateway.store.NetworkView;
import io.wattpath.gateway.store.Networks;
import io.wattpath.gateway.store.Period;
import io.wattpath.gateway.store.Summary;
import io.wattpath.gateway.upload.Query;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The routes that give a network, its plan and its history. */
@Path(Routes.NETWORK)
@Produces(MediaType.APPLICATION_JSON)
public class StateResource {
    /** A plan with the scenario that it was made for, which may be older than the accepted one. */
    public record Snapshot(Status status, Scenario scenario, Plan plan) {}

    /** Oldest first; {@code period} is there if one was asked for. */
    public record Summaries(List<Summary> history, @Nullable Period period) {}

    private final Networks networks;
    private final History history;
    private final Quotas quotas;
    private final Duration planWait;

    StateResource(
            Networks networks,
            History history,
            Quotas quotas,
            @ConfigProperty(name = "wattpath.plan.wait") Duration planWait) {
        this.networks = networks;
        this.history = history;
        this.quotas = quotas;
        this.planWait = planWait;
    }

    @GET
    public byte[] scenario(@RestPath String id) {
        return ScenarioJson.write(networks.get(id).scenario());
    }

    @GET
    @Path("status")
    public Status status(@RestPath String id) {
        return Status.of(networks.get(id), Instant.now());
    }

    @GET
    @Path("plan")
    @Blocking
    public Uni<byte[]> plan(@RestPath String id, RoutingContext context) {
        return planned(id, context)
                .onItem()
                .ifNotNull()
                .transform(network -> PlanJson.write(network.requirePlan().plan()));
    }

    @GET
    @Path("snapshot")
    @Blocking
    public Uni<Snapshot> snapshot(@RestPath String id, RoutingContext context) {
        return planned(id, context).onItem().ifNotNull().transform(network -> {
            PublishedPlan published = network.requirePlan();
            return new Snapshot(Status.of(network, Instant.now()), published.scenario(), published.plan());
        });
    }

    @GET
    @Path("history")
    public Summaries history(@RestPath String id, RoutingContext context) {
        Query query = Query.of(context);
        long after = query.whole("after").orElse(0L);
        NetworkView network = networks.get(id);
        Optional<Instant> askedFrom = query.time("from");
        Optional<Instant> askedTo = query.time("to");
        if (askedFrom.isEmpty() && askedTo.isEmpty()) {
            return new Summaries(history.after(network, after), null);
        }
        Instant now = Instant.now();
        Instant from = askedFrom.orElse(Instant.EPOCH);
        Instant to = askedTo.filter(now::isAfter).orElse(now);
        if (!from.isBefore(to)) {
            throw new InvalidInputException("from", "must be before " + to + ", got " + from);
        }
        List<Summary> plans = history.during(network, from, to, quotas.largeTransfers);
        return new Summaries(
                History.thinned(
                        plans.stream().filter(plan -> plan.revision() > after).toList()),
                Period.of(plans, from, to, network.scenario().parameters()));
    }

    @GET
    @Path("history/{revision}")
    public Summary revision(@RestPath String id, @RestPath String revision) {
        return quotas.largeTransfers.run(() -> history.withSteps(networks.get(id), Query.whole("revision", revision)));
    }

    /** The network once its plan covers the revision that is asked for; null, and so 204, if that takes too long. */
    private Uni<NetworkView> planned(String id, RoutingContext context) {
        long revision = Query.of(context).whole("revision").orElse(0L);
        NetworkView now = networks.get(id);
        if (now.covers(revision)) {
            return Uni.createFrom().item(now);
        }
        quotas.waitingRequests.take();
        return networks.when(
                        id,
                        network -> network.covers(revision)
                                || rejection(network, revision).isPresent())
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(network -> {
                    if (!network.covers(revision)) {
                        throw new Refusal(
                                409,
                                "revision " + revision + " was given up: "
                                        + rejection(network, revision)
                                                .orElseThrow()
                                                .cause());
                    }
                })
                .ifNoItem()
                .after(planWait)
                .recoverWithUni(Uni.createFrom().nullItem())
                .onTermination()
                .invoke(quotas.waitingRequests::release);
    }

    /** Only once nothing is pending, since the plan of a later event would cover the revision after all. */
    private static Optional<Rejection> rejection(NetworkView network, long revision) {
        return network.state().rejections().stream()
                .filter(rejection ->
                        rejection.revision() == revision && network.state().acceptedRevision() < revision)
                .findFirst();
    }
}
