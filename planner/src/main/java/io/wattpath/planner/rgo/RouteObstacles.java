package io.wattpath.planner.rgo;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.BindingLimit;
import io.wattpath.planner.plan.Blocked.Cause;
import io.wattpath.planner.rgo.BlockedReasons.Reason;
import io.wattpath.planner.rgo.routing.Exclusion;
import io.wattpath.planner.rgo.routing.OwnRoutes;
import io.wattpath.planner.rgo.routing.RouteLimits;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.rgo.routing.ShortestPaths;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why a demand has no route even on an empty network. */
final class RouteObstacles {
    private final RoutingProblem problem;
    private final Topology topology;
    private final RoutingRequest request;

    RouteObstacles(RoutingProblem problem, RoutingRequest request) {
        this.problem = problem;
        this.request = request;
        topology = problem.topology();
    }

    /** Why a protected demand's flow has no backup. */
    static String toBackup(RoutingProblem problem, RoutingRequest request) {
        if (problem.ownRoutes(request).size() > 1) {
            return "no spectrum or transponder was found for a backup";
        }
        String down =
                new RouteObstacles(problem, request).linksToRepair().stream().collect(Collectors.joining(" and "));
        return down.isEmpty()
                ? "no second route is left while links are down"
                : "no second route is left until " + down + " is repaired";
    }

    /** The obstacle as links stand, and the one that a repair would leave. */
    Reason reason() {
        Reason now = asLinksStand();
        if (!problem.hasCut() || problem.routableWhenRepaired(request)) {
            return now;
        }
        RoutingProblem whole = problem.repaired();
        Reason lasting = new RouteObstacles(whole, whole.requests().get(request.index())).asLinksStand();
        return now.cause() == lasting.cause()
                        && (now.cause() != Cause.NO_ROUTE || now.text().equals(lasting.text()))
                ? now
                : now.and(lasting);
    }

    private Reason asLinksStand() {
        List<String> down = problem.hasCut() ? linksToRepair() : List.of();
        RouteLimits limits = request.working();
        RouteLimits uncapped =
                new RouteLimits(limits.from(), limits.to(), Double.POSITIVE_INFINITY, limits.avoided(), limits.via());
        Optional<int[]> usable = uncapped.shortest(topology, topology::usable);
        if (!down.isEmpty()
                && (usable.isEmpty()
                        || limits.shortest(topology, problem::crossable).isEmpty())) {
            return Reason.atLink(
                    usable.isEmpty() || topology.km(usable.get()) <= limits.maxKm() ? Cause.NO_ROUTE : Cause.DELAY,
                    noRoute() + (usable.isEmpty() ? "" : " within its limits") + ": " + areDown(down),
                    down.get(0),
                    true);
        }
        if (usable.isEmpty()) {
            return problem.overUsable().route(request.from(), request.to()).isEmpty()
                    ? disconnected()
                    : againstRequiredRoute();
        }
        Optional<int[]> within = limits.shortest(topology, topology::usable);
        if (within.isEmpty()) {
            return tooLong(usable.get());
        }
        Optional<int[]> crossable = limits.shortest(topology, problem::crossable);
        if (crossable.isEmpty()) {
            return outOfReach(within.get());
        }
        return problem.own().alone(request).isEmpty() ? noPair(crossable.get()) : notApart(crossable.get());
    }

    /** The links that are down on routes which would serve the demand, with as few of them as was found. */
    private List<String> linksToRepair() {
        RoutingProblem whole = problem.repaired();
        RoutingRequest same = whole.requests().get(request.index());
        List<OwnRoutes.Option> options = whole.own().options(same);
        if (options.isEmpty()) {
            return List.of();
        }
        if (!whole.own().apartFrom(same).isEmpty()) {
            // The others may need their own links back before they leave this one a route.
            return downOn(Stream.concat(
                            options.get(0).routes().stream(),
                            whole.own().apartFrom(same).stream()
                                    .flatMap(rival -> whole.ownRoutes(rival.other()).stream()
                                            .limit(1)))
                    .toList());
        }
        OwnRoutes.Option least = options.get(options.size() - 1);
        List<String> down = downOn(least.routes());
        for (String spared : down) {
            List<String> others =
                    down.stream().filter(link -> !link.equals(spared)).toList();
            List<int[]> routes = whole.own()
                    .over(
                            fibre -> whole.crossable(fibre)
                                    && (!topology.link(fibre).down()
                                            || others.contains(
                                                    topology.link(fibre).id())),
                            same,
                            least.service());
            down = routes.isEmpty() ? down : downOn(routes);
        }
        return down;
    }

    private List<String> downOn(List<int[]> routes) {
        return routes.stream()
                .flatMapToInt(IntStream::of)
                .mapToObj(topology::link)
                .filter(Link::down)
                .map(Link::id)
                .distinct()
                .toList();
    }

    private String noRoute() {
        return "no route from " + request.demand().from() + " to "
                + request.demand().to();
    }

    private Reason disconnected() {
        // This route crosses as few unusable fibres as it can.
        Optional<int[]> route = new ShortestPaths(
                        topology,
                        fibre -> true,
                        fibre ->
                                topology.km(fibre) + (topology.usable(fibre) ? 0 : topology.exists(fibre) ? 1e8 : 1e10))
                .route(request.from(), request.to());
        if (route.isEmpty()) {
            String node = topology.leaving(request.from()).length == 0
                    ? request.demand().from()
                    : request.demand().to();
            return Reason.atNode(
                    Cause.NO_ROUTE, noRoute() + ": no links join them; add one that connects " + node, node, true);
        }
        int[] unusable = IntStream.of(route.get())
                .filter(fibre -> !topology.usable(fibre))
                .toArray();
        return Reason.atLink(
                Cause.NO_ROUTE,
                noRoute() + ": " + IntStream.of(unusable).mapToObj(this::fault).collect(Collectors.joining(", and ")),
                topology.link(unusable[0]).id(),
                true);
    }

    private String fault(int fibre) {
        Link link = topology.link(fibre);
        return "link " + link.id()
                + (link.down()
                        ? " is down"
                        : topology.exists(fibre)
                                ? " is one-way, and duplex needs both fibres"
                                : " leads only the other way");
    }

    private Reason againstRequiredRoute() {
        RouteLimits limits = request.working();
        int[] stops = limits.stops();
        for (int i = 1; i < stops.length; i++) {
            String stage = "no route from " + topology.nodeId(stops[i - 1]) + " to " + topology.nodeId(stops[i]);
            Optional<int[]> route = problem.overUsable().route(stops[i - 1], stops[i]);
            if (route.isEmpty()) {
                String site = topology.nodeId(i < stops.length - 1 ? stops[i] : stops[i - 1]);
                return Reason.atNode(
                        Cause.NO_ROUTE, stage + "; take " + site + " out of via, or make it loose", site, true);
            }
            if (new ShortestPaths(topology, fibre -> topology.usable(fibre) && limits.allows(fibre), topology::km)
                    .route(stops[i - 1], stops[i])
                    .isEmpty()) {
                List<String> nodes = topology.nodeIds(route.get()).stream()
                        .filter(request.demand().requiredRoute().avoidNodes()::contains)
                        .toList();
                List<String> links = topology.linkIds(route.get()).stream()
                        .filter(request.demand().requiredRoute().avoidLinks()::contains)
                        .toList();
                return new Reason(
                        Cause.NO_ROUTE,
                        stage + " keeps off all that it avoids; allow "
                                + Stream.concat(links.stream().map(link -> "link " + link), nodes.stream())
                                        .collect(Collectors.joining(" and ")),
                        links.isEmpty() ? null : links.get(0),
                        nodes.isEmpty() ? null : nodes.get(0),
                        true);
            }
        }
        throw new IllegalStateException("every stage of " + request.demand().id() + " has a route");
    }

    private Reason tooLong(int[] route) {
        return Reason.atLink(
                Cause.DELAY,
                (request.demand().requiredRoute().isEmpty() ? "the shortest route" : "its required route") + " takes "
                        + Text.number(topology.km(route) * Demand.DELAY_MS_PER_KM)
                        + " ms; raise maxDelayMs or add a shorter link",
                longest(route),
                true);
    }

    private Reason outOfReach(int[] route) {
        int fibre = IntStream.of(route)
                .filter(each -> !problem.crossable(each))
                .findFirst()
                .orElseThrow();
        // A narrower OFDM signal than any that is tried might still cross, and so might one with less full load beside
        // it.
        boolean proven = problem.physics().transponder().hasCatalogue()
                && problem.narrowSignals().stream().noneMatch(problem.physics().path(new int[] {fibre})::reachesAlone);
        return Reason.atLink(
                Cause.SNR,
                BindingLimit.of(problem.physics(), fibre, problem.narrowSignals()),
                topology.link(fibre).id(),
                proven);
    }

    private Reason noPair(int[] shortest) {
        String lack = "no backup route for 1+1 protection: ";
        for (int fibre : shortest) {
            Link link = topology.link(fibre);
            if (separates(each -> each / 2 == fibre / 2)) {
                return Reason.atLink(
                        Cause.NO_DISJOINT_ROUTE,
                        lack + "every route takes link " + link.id() + "; add a link around it",
                        link.id(),
                        true);
            }
            int node = topology.head(fibre);
            if (request.protection().avoidsNodes()
                    && node != request.to()
                    && node != request.from()
                    && separates(each -> topology.head(each) == node)) {
                return Reason.atNode(
                        Cause.NO_DISJOINT_ROUTE,
                        lack + "every route passes " + topology.nodeId(node) + "; add a link around it",
                        topology.nodeId(node),
                        true);
            }
            for (String group : request.protection().avoidsRisks() ? link.riskGroups() : List.<String>of()) {
                if (separates(each -> topology.link(each).riskGroups().contains(group))) {
                    return Reason.atLink(
                            Cause.NO_DISJOINT_ROUTE,
                            lack + "every route shares the risk " + group + "; add a link outside it",
                            link.id(),
                            true);
                }
            }
        }
        String help = Double.isFinite(request.working().maxKm())
                ? " within maxDelayMs and maxStretch; raise them, or add a link beside "
                : "; add a link beside ";
        return Reason.atLink(
                Cause.NO_DISJOINT_ROUTE,
                lack + "no two disjoint routes were found" + help + longest(shortest),
                longest(shortest),
                false);
    }

    /** @param shortest the route that the demand would take if it had no other to stay apart from */
    Reason notApart(int[] shortest) {
        String lack = "no route was found that stays apart from "
                + problem.own().apartFrom(request).stream()
                        .map(rival -> rival.other().demand().id())
                        .distinct()
                        .collect(Collectors.joining(" and "))
                + (request.demand().maxDelayMs() == null ? "" : " within maxDelayMs");
        List<String> down = problem.hasCut() ? linksToRepair() : List.of();
        if (!down.isEmpty()) {
            return Reason.atLink(Cause.NO_DISJOINT_ROUTE, lack + ": " + areDown(down), down.get(0), false);
        }
        Exclusion taken = new Exclusion(topology);
        problem.own()
                .apartFrom(request)
                .forEach(rival -> problem.ownRoutes(rival.other()).stream()
                        .limit(1)
                        .forEach(route -> taken.add(route, rival.separation())));
        // The route with the fewest links in the others' way shows where a new link would help.
        int[] contested = new ShortestPaths(
                        topology,
                        fibre -> problem.crossable(fibre) && request.working().allows(fibre),
                        fibre -> topology.km(fibre) + (taken.allows(fibre) ? 0 : 1e8))
                .route(request.from(), request.to())
                .filter(route -> request.working().allows(topology, route))
                .or(() -> Optional.of(shortest))
                .map(route -> IntStream.of(route)
                        .filter(fibre -> !taken.allows(fibre))
                        .toArray())
                .filter(fibres -> fibres.length > 0)
                .orElse(shortest);
        return Reason.atLink(
                Cause.NO_DISJOINT_ROUTE,
                lack + "; drop that rule, or add a way round link "
                        + topology.linkIds(contested).stream().distinct().collect(Collectors.joining(" and ")),
                topology.link(contested[0]).id(),
                false);
    }

    private static String areDown(List<String> links) {
        return links.stream().map(link -> "link " + link + " is down").collect(Collectors.joining(", and "));
    }

    private boolean separates(IntPredicate removed) {
        return new ShortestPaths(
                        topology,
                        fibre -> problem.crossable(fibre) && request.backup().allows(fibre) && !removed.test(fibre),
                        topology::km)
                .route(request.from(), request.to())
                .isEmpty();
    }

    private String longest(int[] route) {
        return topology.link(IntStream.of(route)
                        .boxed()
                        .max(Comparator.comparingDouble(fibre -> topology.km(fibre)))
                        .orElseThrow())
                .id();
    }
}
