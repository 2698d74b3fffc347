package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Topology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The services that each demand can have on an empty network, and the short routes that give them. */
public final class OwnRoutes {
    private final RoutingProblem problem;
    private final Topology topology;
    private final List<IntPredicate> tiers;
    private final Map<Integer, List<Option>> options = new ConcurrentHashMap<>();
    private final Map<Integer, List<Rival>> apart = new HashMap<>();

    /** A service with its working route and then any backup. */
    public record Option(Service service, List<int[]> routes) {}

    /** Another demand to stay apart from. */
    public record Rival(RoutingRequest other, Separation separation) {}

    /** @param tiers the fibres to try first, and then more of them */
    OwnRoutes(RoutingProblem problem, List<IntPredicate> tiers) {
        this.problem = problem;
        this.tiers = tiers;
        topology = problem.topology();
        Map<String, RoutingRequest> byId = new HashMap<>();
        problem.requests().forEach(request -> byId.put(request.demand().id(), request));
        for (RoutingRequest request : problem.requests()) {
            for (RequiredRoute.Apart rule : request.demand().requiredRoute().apartFrom()) {
                RoutingRequest other = byId.get(rule.demand());
                if (other != null) {
                    Separation separation = new Separation(
                            rule.disjoint(),
                            request.demand().requiredSites().stream()
                                    .filter(other.demand().requiredSites()::contains)
                                    .map(topology::node)
                                    .toList());
                    apart.computeIfAbsent(request.index(), key -> new ArrayList<>())
                            .add(new Rival(other, separation));
                    apart.computeIfAbsent(other.index(), key -> new ArrayList<>())
                            .add(new Rival(request, separation));
                }
            }
        }
    }

    /** The best first. Empty if the demand's rules leave it no route. */
    public List<Option> options(RoutingRequest request) {
        if (apartFrom(request).isEmpty()) {
            return options.computeIfAbsent(request.index(), index -> alone(request));
        }
        if (!options.containsKey(request.index())) {
            routeApart(request);
        }
        return Objects.requireNonNull(options.get(request.index()));
    }

    public List<Rival> apartFrom(RoutingRequest request) {
        return apart.isEmpty() ? List.of() : apart.getOrDefault(request.index(), List.of());
    }

    /** The options that a demand would have if it had no other to stay apart from. */
    public List<Option> alone(RoutingRequest request) {
        List<Option> found = new ArrayList<>();
        addWithFewerSites(found, request, request.protection().hasBackup());
        if (request.protection().hasBackup()
                && problem.hasCut()
                && (!found.isEmpty() || problem.routableWhenRepaired(request))) {
            addWithFewerSites(found, request, false);
            add(found, request, request.unprotected());
        }
        return found;
    }

    /** Adds a service with every loose site that can be passed, and one with none of them. */
    private void addWithFewerSites(List<Option> found, RoutingRequest request, boolean backed) {
        List<RequiredRoute.Hop> hops = request.demand().requiredRoute().via();
        boolean[] kept = new boolean[hops.size()];
        int first = found.size();
        if (!add(found, request, service(request, kept, backed))) {
            return;
        }
        Option fullest = null;
        for (int i = 0; i < kept.length; i++) {
            if (hops.get(i).loose()) {
                kept[i] = true;
                Service service = service(request, kept, backed);
                List<int[]> routes = routes(request, service);
                kept[i] = !routes.isEmpty();
                fullest = kept[i] ? new Option(service, routes) : fullest;
            }
        }
        if (fullest != null) {
            found.add(first, fullest);
        }
    }

    private Service service(RoutingRequest request, boolean[] keptLoose, boolean backed) {
        List<RequiredRoute.Hop> hops = request.demand().requiredRoute().via();
        return new Service(
                request.working()
                        .withVia(IntStream.range(0, hops.size())
                                .filter(i -> keptLoose[i] || !hops.get(i).loose())
                                .mapToObj(i -> topology.node(hops.get(i).node()))
                                .toList()),
                backed ? request.backup() : null);
    }

    private boolean add(List<Option> found, RoutingRequest request, Service service) {
        List<int[]> routes = routes(request, service);
        return !routes.isEmpty() && found.add(new Option(service, routes));
    }

    private List<int[]> routes(RoutingRequest request, Service service) {
        RouteLimits working = service.working();
        if (service.backup() == null
                && working.avoided() == null
                && working.via().isEmpty()) {
            List<int[]> shortest =
                    problem.shortest(request.from(), request.to()).stream().toList();
            if (shortest.isEmpty() || topology.km(shortest.get(0)) <= working.maxKm()) {
                return shortest;
            }
        }
        return tiers.stream()
                .map(fibres -> over(fibres, request, service))
                .filter(routes -> !routes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Routes that give a service over some of the fibres, or nothing. */
    public List<int[]> over(IntPredicate fibres, RoutingRequest request, Service service) {
        RouteLimits working = service.working();
        RouteLimits backup = service.backup();
        if (backup == null) {
            return working.shortest(topology, fibres).stream().toList();
        }
        return working.via().isEmpty()
                ? new DisjointRoutes(topology, fibres.and(working::allows)).find(request)
                : new ConflictSearch(
                                topology,
                                fibres,
                                List.of(working, backup),
                                List.of(new ConflictSearch.KeptApart(0, 1, request.separation())))
                        .find(List.of());
    }

    /** Routes together all demands that rules join to this one. The most urgent come first, and keep a route. */
    private synchronized void routeApart(RoutingRequest seed) {
        if (options.containsKey(seed.index())) {
            return;
        }
        Map<Integer, RoutingRequest> group = new HashMap<>(Map.of(seed.index(), seed));
        List<RoutingRequest> members = new ArrayList<>(List.of(seed));
        for (int i = 0; i < members.size(); i++) {
            for (Rival rule : apartFrom(members.get(i))) {
                if (group.putIfAbsent(rule.other().index(), rule.other()) == null) {
                    members.add(rule.other());
                }
            }
        }
        members.sort(Comparator.comparingInt(RoutingRequest::rank).thenComparingInt(RoutingRequest::index));
        Map<Integer, List<Option>> offered = new HashMap<>();
        members.forEach(member -> offered.put(member.index(), offeredApart(member)));
        options.putAll(givingWay(members, offered));
    }

    /** A cut does not light a protected demand that cannot stay apart even with every link up. */
    private List<Option> offeredApart(RoutingRequest request) {
        List<Option> own = alone(request);
        return request.protection().hasBackup() && problem.hasCut() && !problem.routableWhenRepaired(request)
                ? own.stream()
                        .filter(option -> option.service().backup() != null)
                        .toList()
                : own;
    }

    /** Routes a group, in which a demand has more than its least options only if that costs no other its route. */
    private Map<Integer, List<Option>> givingWay(List<RoutingRequest> members, Map<Integer, List<Option>> offered) {
        Map<Integer, List<Option>> full = together(members, offered);
        if (offered.keySet().stream().allMatch(index -> has(full, index) == has(offered, index))) {
            return full;
        }
        Map<Integer, List<Option>> lesser = new HashMap<>(offered);
        List<RoutingRequest> yielding = new ArrayList<>();
        for (RoutingRequest member : members) {
            List<Option> own = Objects.requireNonNull(offered.get(member.index()));
            List<Option> least = leastOf(member, own);
            if (least.size() < own.size()) {
                lesser.put(member.index(), least);
                yielding.add(member);
            }
        }
        Map<Integer, List<Option>> best = yielding.isEmpty() ? full : together(members, lesser);
        if (!routesMore(members, best, full)) {
            return full;
        }
        for (RoutingRequest member : yielding) {
            Map<Integer, List<Option>> more = new HashMap<>(lesser);
            more.put(member.index(), Objects.requireNonNull(offered.get(member.index())));
            Map<Integer, List<Option>> tried = together(members, more);
            if (!routesMore(members, best, tried)) {
                best = tried;
                lesser = more;
            }
        }
        return best;
    }

    /** The options with no loose site; or the last resort alone, if a cut has taken the backup anyway. */
    private static List<Option> leastOf(RoutingRequest request, List<Option> own) {
        boolean bare = request.protection().hasBackup()
                && own.stream().allMatch(option -> option.service().backup() == null);
        return own.stream()
                .filter(option -> bare
                        ? request.isExempt(option.service())
                        : option.service().working().via().size()
                                <= request.working().via().size())
                .toList();
    }

    /** Whether the first member that only one of two routings serves is served by the former. */
    private static boolean routesMore(
            List<RoutingRequest> members, Map<Integer, List<Option>> routing, Map<Integer, List<Option>> other) {
        return members.stream()
                .map(RoutingRequest::index)
                .filter(index -> has(routing, index) != has(other, index))
                .limit(1)
                .anyMatch(index -> has(routing, index));
    }

    private static boolean has(Map<Integer, List<Option>> options, int index) {
        return !options.getOrDefault(index, List.of()).isEmpty();
    }

    /** Gives each member in turn the first of its options that can stay apart from the members before it. */
    private Map<Integer, List<Option>> together(List<RoutingRequest> members, Map<Integer, List<Option>> offered) {
        List<RouteLimits> limits = List.of();
        List<ConflictSearch.KeptApart> pairs = List.of();
        List<int[]> routes = List.of();
        Map<Integer, Integer> places = new HashMap<>();
        Map<Integer, List<Option>> left = new LinkedHashMap<>();
        for (RoutingRequest member : members) {
            List<Option> own = Objects.requireNonNull(offered.get(member.index()));
            for (; !own.isEmpty(); own = own.subList(1, own.size())) {
                Service service = own.get(0).service();
                int place = limits.size();
                List<RouteLimits> moreLimits = new ArrayList<>(limits);
                List<ConflictSearch.KeptApart> morePairs = new ArrayList<>(pairs);
                moreLimits.add(service.working());
                if (service.backup() != null) {
                    moreLimits.add(service.backup());
                    morePairs.add(new ConflictSearch.KeptApart(place, place + 1, member.separation()));
                }
                for (Rival rule : apartFrom(member)) {
                    Integer other = places.get(rule.other().index());
                    if (other != null
                            && !member.isExempt(service)
                            && !rule.other()
                                    .isExempt(Objects.requireNonNull(
                                                    left.get(rule.other().index()))
                                            .get(0)
                                            .service())) {
                        morePairs.add(new ConflictSearch.KeptApart(other, place, rule.separation()));
                    }
                }
                List<int[]> found =
                        new ConflictSearch(topology, problem::crossable, moreLimits, morePairs).find(routes);
                if (!found.isEmpty()) {
                    limits = moreLimits;
                    pairs = morePairs;
                    routes = found;
                    places.put(member.index(), place);
                    break;
                }
            }
            left.put(member.index(), own);
        }
        for (Map.Entry<Integer, List<Option>> entry : left.entrySet()) {
            List<Option> own = new ArrayList<>(entry.getValue());
            Integer place = places.get(entry.getKey());
            if (place != null) {
                own.set(
                        0,
                        new Option(
                                own.get(0).service(),
                                routes.subList(
                                        place, place + own.get(0).routes().size())));
            }
            entry.setValue(own);
        }
        return left;
    }
}
