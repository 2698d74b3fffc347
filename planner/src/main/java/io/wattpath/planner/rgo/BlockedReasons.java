package io.wattpath.planner.rgo;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.BindingLimit;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.rgo.routing.ShortestPaths;
import io.wattpath.planner.tpa.TpaResult;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says why traffic is blocked, which link or node is at fault, and what would help. */
public final class BlockedReasons {
    private final Design design;
    private final RoutingProblem problem;
    private final Topology topology;
    private final SpectrumOccupancy spectrum;
    private final TransponderBanks banks;
    private final ShortestPaths overAllLinks;

    private record Reason(
            Blocked.Cause cause,
            String text,
            @Nullable String link,
            @Nullable String node) {}

    private BlockedReasons(Design design) {
        this.design = design;
        problem = design.problem();
        topology = problem.topology();
        spectrum = SpectrumOccupancy.of(problem);
        banks = new TransponderBanks(problem);
        for (PlannedLightpath lightpath : design.lightpaths()) {
            if (lightpath.frozen()) {
                continue;
            }
            int from = topology.tail(lightpath.fibres()[0]);
            banks.add(from, topology.otherEnd(lightpath.fibres(), from), 1);
            spectrum.occupy(
                    lightpath.fibres(),
                    problem.physics().band().offsetGhz(lightpath.centerThz()),
                    lightpath.narrowest(problem.physics().transponder()).slotGhz());
        }
        // A route through these fibres crosses as few unusable ones as it can.
        overAllLinks = new ShortestPaths(
                topology,
                fibre -> true,
                fibre -> topology.km(fibre) + (topology.usable(fibre) ? 0 : topology.exists(fibre) ? 1e8 : 1e10));
    }

    public static List<Blocked> of(Design design) {
        double[] gbps = design.blockedGbps();
        List<RoutingRequest> blocked = design.problem().requests().stream()
                .filter(request -> gbps[request.index()] > 0)
                .toList();
        if (blocked.isEmpty()) {
            return List.of();
        }
        BlockedReasons reasons = new BlockedReasons(design);
        return blocked.stream()
                .map(request -> {
                    Reason reason = reasons.reason(request);
                    return new Blocked(
                            request.demand().id(),
                            PlanWriter.tidy(gbps[request.index()]),
                            reason.text(),
                            reason.cause(),
                            reason.link(),
                            reason.node());
                })
                .toList();
    }

    private Reason reason(RoutingRequest request) {
        List<int[]> routes = problem.ownRoutes(request);
        if (!routes.isEmpty()) {
            return crowdedOut(request, routes);
        }
        Optional<int[]> usable = problem.overUsable().route(request.from(), request.to());
        if (usable.isEmpty()) {
            return noRoute(request);
        }
        if (topology.km(usable.get()) > request.maxKm()) {
            return new Reason(
                    Blocked.Cause.DELAY,
                    "the shortest route takes " + Text.number(topology.km(usable.get()) * Demand.DELAY_MS_PER_KM)
                            + " ms; raise maxDelayMs or add a shorter link",
                    longest(usable.get()),
                    null);
        }
        return problem.shortest(request.from(), request.to())
                .filter(route -> topology.km(route) <= request.maxKm())
                .map(route -> noPair(request, route))
                .orElseGet(() -> outOfReach(usable.get()));
    }

    private Reason noRoute(RoutingRequest request) {
        String ends = "no route from " + request.demand().from() + " to "
                + request.demand().to();
        Optional<int[]> route = overAllLinks.route(request.from(), request.to());
        if (route.isEmpty()) {
            String node = topology.leaving(request.from()).length == 0
                    ? request.demand().from()
                    : request.demand().to();
            return new Reason(
                    Blocked.Cause.NO_ROUTE, ends + ": no links join them; add one that connects " + node, null, node);
        }
        int fibre = IntStream.of(route.get())
                .filter(each -> !topology.usable(each))
                .findFirst()
                .orElseThrow();
        Link link = topology.link(fibre);
        String fault = link.down()
                ? " is down"
                : topology.exists(fibre) ? " is one-way, and duplex needs both fibres" : " leads only the other way";
        return new Reason(Blocked.Cause.NO_ROUTE, ends + ": link " + link.id() + fault, link.id(), null);
    }

    private Reason outOfReach(int[] route) {
        int fibre = IntStream.of(route)
                .filter(each -> !problem.crossable(each))
                .findFirst()
                .orElseThrow();
        String link = topology.link(fibre).id();
        return new Reason(
                Blocked.Cause.SNR, BindingLimit.of(problem.physics(), fibre, problem.narrowSignals()), link, null);
    }

    private Reason noPair(RoutingRequest request, int[] shortest) {
        String lack = "no backup route for 1+1 protection: ";
        for (int fibre : shortest) {
            Link link = topology.link(fibre);
            if (separates(request, each -> each / 2 == fibre / 2)) {
                return new Reason(
                        Blocked.Cause.NO_DISJOINT_ROUTE,
                        lack + "every route takes link " + link.id() + "; add a link around it",
                        link.id(),
                        null);
            }
            int node = topology.head(fibre);
            if (request.protection().avoidsNodes()
                    && node != request.to()
                    && separates(request, each -> topology.head(each) == node)) {
                return new Reason(
                        Blocked.Cause.NO_DISJOINT_ROUTE,
                        lack + "every route passes " + topology.nodeId(node) + "; add a link around it",
                        null,
                        topology.nodeId(node));
            }
            for (String group : request.protection().avoidsRisks() ? link.riskGroups() : List.<String>of()) {
                if (separates(request, each -> topology.link(each).riskGroups().contains(group))) {
                    return new Reason(
                            Blocked.Cause.NO_DISJOINT_ROUTE,
                            lack + "every route shares the risk " + group + "; add a link outside it",
                            link.id(),
                            null);
                }
            }
        }
        String help = Double.isFinite(request.maxKm())
                ? " within maxDelayMs and maxStretch; raise them, or add a link beside "
                : "; add a link beside ";
        return new Reason(
                Blocked.Cause.NO_DISJOINT_ROUTE,
                lack + "no two disjoint routes were found" + help + longest(shortest),
                longest(shortest),
                null);
    }

    private boolean separates(RoutingRequest request, IntPredicate removed) {
        return new ShortestPaths(topology, fibre -> problem.crossable(fibre) && !removed.test(fibre), topology::km)
                .route(request.from(), request.to())
                .isEmpty();
    }

    private Reason crowdedOut(RoutingRequest request, List<int[]> routes) {
        TpaResult.Failure failure = design.failures().get(request.index());
        if (failure != null && failure.cause() == Blocked.Cause.SNR) {
            return new Reason(
                    Blocked.Cause.SNR,
                    "beside its neighbours it lacks " + rounded(failure.missing()) + " dB, most of it on link "
                            + failure.link() + "; lighten that link, shorten its spans, or lower marginDb",
                    failure.link(),
                    null);
        }
        if (!banks.canSend(request.from()) || !banks.canReceive(request.to())) {
            return noTransponder(banks.canSend(request.from()) ? request.to() : request.from());
        }
        int[] fibres = routes.stream().flatMapToInt(IntStream::of).toArray();
        int fullest = IntStream.of(fibres)
                .boxed()
                .min(Comparator.comparingDouble(spectrum::freeGhz))
                .orElseThrow();
        double bandGhz = problem.physics().band().widthGhz();
        OptionalInt exhausted = IntStream.of(fibres)
                .map(topology::head)
                .filter(node -> node != request.to() && !(banks.canSend(node) && banks.canReceive(node)))
                .findFirst();
        if (exhausted.isPresent() && spectrum.freeGhz(fullest) > bandGhz / 2) {
            return noTransponder(exhausted.getAsInt());
        }
        String link = failure != null ? failure.link() : topology.link(fullest).id();
        String state = failure != null
                ? " lacks " + rounded(failure.missing()) + " GHz"
                : " has " + rounded(Math.max(0, spectrum.freeGhz(fullest))) + " of " + rounded(bandGhz)
                        + " GHz free from " + topology.nodeId(topology.tail(fullest));
        return new Reason(
                Blocked.Cause.NO_SPECTRUM,
                "no slot is free along its route: link " + link + state + "; raise bandGhz or add a link beside it",
                link,
                null);
    }

    private Reason noTransponder(int node) {
        return new Reason(
                Blocked.Cause.NO_TRANSPONDER,
                topology.nodeId(node) + " has none of its "
                        + topology.transceivers(node, problem.parameters())
                        + (topology.site(node).transceivers() == null
                                ? " transponders left; raise transpondersPerNode"
                                : " transceivers left; install more"),
                null,
                topology.nodeId(node));
    }

    private String longest(int[] route) {
        return topology.link(IntStream.of(route)
                        .boxed()
                        .max(Comparator.comparingDouble(fibre -> topology.km(fibre)))
                        .orElseThrow())
                .id();
    }

    private static String rounded(double value) {
        return Text.number(Math.ceil(value * 10) / 10);
    }
}
