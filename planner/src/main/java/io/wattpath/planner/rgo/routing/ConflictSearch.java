package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.network.Topology;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds several routes that stay apart, by conflict-based search: each takes its shortest route, and wherever two clash,
 * one branch bars the first from that link, node or risk and the other bars the second. The problem is NP-hard, so the
 * search gives up after {@value #MOST_BRANCHES} branches.
 */
final class ConflictSearch {
    private static final int MOST_BRANCHES = 1_000;

    private final Topology topology;
    private final IntPredicate allowed;
    private final List<RouteLimits> limits;
    private final List<KeptApart> pairs;

    /** Two routes, by their places in the list, that must stay apart. */
    record KeptApart(int first, int second, Separation separation) {}

    private record Clash(KeptApart pair, int firstFibre, int secondFibre) {}

    private record RouteSet(List<BitSet> barred, List<int[]> routes, List<Clash> clashes, double km) {}

    ConflictSearch(Topology topology, IntPredicate allowed, List<RouteLimits> limits, List<KeptApart> pairs) {
        this.topology = topology;
        this.allowed = allowed;
        this.limits = limits;
        this.pairs = pairs;
    }

    /** A route for each of the limits, or nothing. The first of them start from {@code known} routes. */
    List<int[]> find(List<int[]> known) {
        List<int[]> start = new ArrayList<>(known);
        for (int i = start.size(); i < limits.size(); i++) {
            Optional<int[]> route = route(i, new BitSet(), start);
            if (route.isEmpty()) {
                return List.of();
            }
            start.add(route.get());
        }
        PriorityQueue<RouteSet> open = new PriorityQueue<>(
                Comparator.comparingInt((RouteSet branch) -> branch.clashes().size())
                        .thenComparingDouble(RouteSet::km));
        open.add(branch(Collections.nCopies(limits.size(), new BitSet()), start));
        Set<List<BitSet>> seen = new HashSet<>();
        while (!open.isEmpty() && seen.size() < MOST_BRANCHES) {
            RouteSet branch = open.remove();
            if (branch.clashes().isEmpty()) {
                return branch.routes();
            }
            Clash clash = branch.clashes().get(0);
            IntPredicate contested = contested(clash);
            for (int loser : new int[] {clash.pair().second(), clash.pair().first()}) {
                List<BitSet> barred = new ArrayList<>(branch.barred());
                barred.set(loser, (BitSet) barred.get(loser).clone());
                IntStream.range(0, topology.fibreCount()).filter(contested).forEach(barred.get(loser)::set);
                if (seen.add(barred)) {
                    route(loser, barred.get(loser), branch.routes()).ifPresent(route -> {
                        List<int[]> routes = new ArrayList<>(branch.routes());
                        routes.set(loser, route);
                        open.add(branch(barred, routes));
                    });
                }
            }
        }
        return List.of();
    }

    /** A route that clashes with none of the others if there is one, and otherwise the shortest. */
    private Optional<int[]> route(int index, BitSet barred, List<int[]> others) {
        Exclusion clear = new Exclusion(topology);
        for (KeptApart pair : pairs) {
            int other = pair.first() == index ? pair.second() : pair.second() == index ? pair.first() : others.size();
            if (other < others.size()) {
                clear.add(others.get(other), pair.separation());
            }
        }
        IntPredicate open = allowed.and(fibre -> !barred.get(fibre));
        return limits.get(index)
                .shortest(topology, open.and(clear::allows))
                .or(() -> limits.get(index).shortest(topology, open));
    }

    private RouteSet branch(List<BitSet> barred, List<int[]> routes) {
        List<Clash> clashes = new ArrayList<>();
        for (KeptApart pair : pairs) {
            for (int first : routes.get(pair.first())) {
                Exclusion ruledOut = new Exclusion(topology).add(new int[] {first}, pair.separation());
                IntStream.of(routes.get(pair.second()))
                        .filter(second -> !ruledOut.allows(second))
                        .forEach(second -> clashes.add(new Clash(pair, first, second)));
            }
        }
        return new RouteSet(
                barred,
                routes,
                clashes,
                routes.stream().mapToDouble(topology::km).sum());
    }

    /** The fibres of one thing that both routes depend on, and that only one of them may keep. */
    private IntPredicate contested(Clash clash) {
        int first = clash.firstFibre();
        int second = clash.secondFibre();
        Separation separation = clash.pair().separation();
        for (int node : new int[] {topology.tail(first), topology.head(first)}) {
            IntPredicate touches = fibre -> topology.tail(fibre) == node || topology.head(fibre) == node;
            if (separation.disjoint().avoidsNodes() && !separation.mayShare().contains(node) && touches.test(second)) {
                return touches;
            }
        }
        for (String group : topology.link(first).riskGroups()) {
            IntPredicate shares = fibre -> topology.link(fibre).riskGroups().contains(group);
            if (separation.disjoint().avoidsRisks() && shares.test(second)) {
                return shares;
            }
        }
        return fibre -> fibre / 2 == first / 2;
    }
}
