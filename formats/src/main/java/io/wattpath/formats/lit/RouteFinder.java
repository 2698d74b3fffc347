package io.wattpath.formats.lit;

import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.routing.ShortestPaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Completes the routes of listed lightpaths: between two known sites, the shortest way on which the slot is free. */
final class RouteFinder {
    private final Topology topology;
    private final Findings findings;
    private final Map<Integer, List<ListedLightpath>> onFibre = new HashMap<>();

    RouteFinder(Topology topology, Findings findings) {
        this.topology = topology;
        this.findings = findings;
    }

    /** Whether the list leaves no choice of sites, so that this lightpath is best laid before the others. */
    boolean isSpeltOut(ListedLightpath lightpath) {
        return !lightpath.links.isEmpty()
                || IntStream.range(1, lightpath.sites.size())
                        .allMatch(hop -> between(lightpath, hop).findAny().isPresent());
    }

    /** The fibres, or empty after noting an error. */
    Optional<int[]> route(ListedLightpath lightpath) {
        if (lightpath.sites.size() < 2 || Set.copyOf(lightpath.sites).size() < lightpath.sites.size()) {
            lightpath.error.accept(
                    "a route needs two or more sites, each once; got " + String.join(" > ", lightpath.sites));
            return Optional.empty();
        }
        return lightpath.links.isEmpty() ? bySites(lightpath) : byLinks(lightpath);
    }

    boolean isFree(int fibre, ListedLightpath lightpath) {
        return onFibre.getOrDefault(fibre, List.of()).stream()
                .allMatch(other -> Math.abs(other.centerThz - lightpath.centerThz) * 1e3
                        >= (other.signal().slotGhz() + lightpath.signal().slotGhz()) / 2 - 0.01);
    }

    void occupy(int[] route, ListedLightpath lightpath) {
        IntStream.of(route)
                .forEach(fibre ->
                        onFibre.computeIfAbsent(fibre, key -> new ArrayList<>()).add(lightpath));
    }

    private Optional<int[]> byLinks(ListedLightpath lightpath) {
        Map<String, Link> links = new HashMap<>();
        IntStream.range(0, topology.fibreCount()).mapToObj(topology::link).forEach(link -> links.put(link.id(), link));
        List<String> passed = new ArrayList<>(lightpath.sites.subList(0, 1));
        for (String id : lightpath.links) {
            Link link = Objects.requireNonNull(links.get(id));
            passed.add(link.from().equals(passed.get(passed.size() - 1)) ? link.to() : link.from());
        }
        Optional<int[]> route = topology.route(passed, lightpath.links)
                .filter(fibres -> passed.containsAll(lightpath.sites)
                        && passed.get(fibres.length).equals(lightpath.sites.get(lightpath.sites.size() - 1)));
        if (route.isEmpty()) {
            lightpath.error.accept("links " + String.join(", ", lightpath.links) + " do not lead along "
                    + String.join(" > ", lightpath.sites));
        }
        return route;
    }

    private Optional<int[]> bySites(ListedLightpath lightpath) {
        boolean onlyEnds = lightpath.sites.size() == 2 && !lightpath.routeListed;
        List<Integer> route = new ArrayList<>();
        for (int hop = 1; hop < lightpath.sites.size(); hop++) {
            int from = topology.node(lightpath.sites.get(hop - 1));
            int to = topology.node(lightpath.sites.get(hop));
            Optional<int[]> part = onlyEnds
                    ? Optional.empty()
                    : between(lightpath, hop)
                            .boxed()
                            .min(Comparator.comparing((Integer fibre) -> !isFree(fibre, lightpath))
                                    .thenComparingDouble(fibre -> topology.km(fibre)))
                            .map(fibre -> new int[] {fibre});
            if (part.isEmpty()) {
                Optional<int[]> direct = shortest(from, to, fibre -> true);
                boolean taken =
                        direct.stream().flatMapToInt(IntStream::of).anyMatch(fibre -> !isFree(fibre, lightpath));
                Optional<int[]> detour =
                        taken ? shortest(from, to, fibre -> isFree(fibre, lightpath)) : Optional.empty();
                part = detour.or(() -> direct);
                if (detour.isPresent()) {
                    findings.warn(
                            "lightpaths whose slot is taken on their shortest route are put on another; list their route,"
                                    + " or check that they are not listed twice",
                            lightpath.id);
                } else if (part.filter(fibres -> fibres.length > 1).isPresent()) {
                    findings.warn("lightpaths with no full route are put on the shortest one", lightpath.id);
                }
            }
            if (part.isEmpty()) {
                lightpath.error.accept("no links lead from " + topology.nodeId(from) + " to " + topology.nodeId(to));
                return part;
            }
            IntStream.of(part.get()).forEach(route::add);
        }
        return Optional.of(route.stream().mapToInt(Integer::intValue).toArray());
    }

    private IntStream between(ListedLightpath lightpath, int hop) {
        int from = topology.node(lightpath.sites.get(hop - 1));
        int to = topology.node(lightpath.sites.get(hop));
        return IntStream.of(topology.leaving(from)).filter(fibre -> topology.head(fibre) == to);
    }

    private Optional<int[]> shortest(int from, int to, IntPredicate allowed) {
        return new ShortestPaths(topology, allowed.and(topology::usable), topology::km).route(from, to);
    }
}
