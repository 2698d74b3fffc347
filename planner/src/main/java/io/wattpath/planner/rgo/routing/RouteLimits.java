package io.wattpath.planner.rgo.routing;

import io.wattpath.planner.network.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What binds one route of a demand by itself. A route with sites to pass may come back to a node, as from a spur; each
 * lightpath on it is still a simple path.
 *
 * @param avoided null if nothing is; callers must not add to it
 * @param via nodes to pass, in order
 */
public record RouteLimits(
        int from, int to, double maxKm, @Nullable Exclusion avoided, List<Integer> via) {
    public RouteLimits withVia(List<Integer> value) {
        return new RouteLimits(from, to, maxKm, avoided, value);
    }

    public boolean allows(int fibre) {
        return avoided == null || avoided.allows(fibre);
    }

    public boolean allows(Topology topology, int[] route) {
        return topology.km(route) <= maxKm && (avoided == null || avoided.allows(route)) && passes(topology, route);
    }

    /** Whether a route from the source passes every node of {@code via} in turn. */
    public boolean passes(Topology topology, int[] route) {
        int passed = 0;
        for (int hop = 0; hop <= route.length; hop++) {
            int node = hop == 0 ? from : topology.head(route[hop - 1]);
            while (passed < via.size() && via.get(passed) == node) {
                passed++;
            }
        }
        return passed == via.size();
    }

    /** The source, the nodes to pass, and the target. */
    public int[] stops() {
        return IntStream.concat(
                        IntStream.concat(IntStream.of(from), via.stream().mapToInt(Integer::intValue)),
                        IntStream.of(to))
                .toArray();
    }

    /** A short route within these limits over some of the fibres, if there is any. It visits no node twice if it can. */
    public Optional<int[]> shortest(Topology topology, IntPredicate fibres) {
        IntPredicate allowed = fibres.and(this::allows);
        return (via.isEmpty() ? Optional.<int[]>empty() : joined(topology, allowed, true))
                .or(() -> joined(topology, allowed, false));
    }

    private Optional<int[]> joined(Topology topology, IntPredicate allowed, boolean simple) {
        int[] stops = stops();
        BitSet taken = new BitSet();
        IntStream.of(stops).forEach(taken::set);
        IntStream.Builder route = IntStream.builder();
        for (int i = 1; i < stops.length; i++) {
            int stop = stops[i];
            Optional<int[]> stage = new ShortestPaths(
                            topology,
                            allowed.and(fibre ->
                                    !simple || topology.head(fibre) == stop || !taken.get(topology.head(fibre))),
                            topology::km)
                    .route(stops[i - 1], stop);
            if (stage.isEmpty()) {
                return stage;
            }
            for (int fibre : stage.get()) {
                route.add(fibre);
                taken.set(topology.head(fibre));
            }
        }
        return Optional.of(route.build().toArray()).filter(found -> topology.km(found) <= maxKm);
    }

    /** Cuts a route just before it would come back to a node. */
    public static List<int[]> simplePaths(Topology topology, int[] route) {
        List<int[]> paths = new ArrayList<>();
        BitSet visited = new BitSet();
        int start = 0;
        for (int hop = 0; hop < route.length; hop++) {
            if (visited.get(topology.head(route[hop]))) {
                paths.add(Arrays.copyOfRange(route, start, hop));
                start = hop;
                visited.clear();
            }
            visited.set(topology.tail(route[hop]));
        }
        paths.add(Arrays.copyOfRange(route, start, route.length));
        return paths;
    }
}
