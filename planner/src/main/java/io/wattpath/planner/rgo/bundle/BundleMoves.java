package io.wattpath.planner.rgo.bundle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to edit bundles. Each move returns false if it cannot be made, and the caller then takes it back. */
final class BundleMoves {
    private final RouterLayer layer;
    private final Bundles bundles;
    private final Inventory inventory;
    private final SplittableRandom random;

    BundleMoves(RouterLayer layer, SplittableRandom random) {
        this.layer = layer;
        this.random = random;
        bundles = layer.bundles;
        inventory = bundles.inventory;
    }

    /** Every way to shut something of some trunks and light nothing, the dearest first. */
    List<BooleanSupplier> shutting(Predicate<Trunk> which) {
        List<BooleanSupplier> moves = new ArrayList<>();
        List<Trunk> lit = bundles.lit().stream()
                .filter(which)
                .sorted(Comparator.comparingDouble((Trunk trunk) -> -trunk.lineup.costW() / trunk.gbps())
                        .thenComparingDouble(trunk -> -trunk.gbps()))
                .toList();
        if (layer.leavesSizesOpen()) {
            lit.forEach(trunk -> moves.add(() -> layer.relieve(trunk)));
        }
        lit.forEach(trunk -> moves.add(() -> layer.remove(trunk)));
        return moves;
    }

    /** A bypass of every run of legs that traffic rides, the most promising first. */
    List<BooleanSupplier> bypasses() {
        List<BooleanSupplier> moves = new ArrayList<>();
        Set<List<Trunk>> seen = new HashSet<>();
        for (List<List<Integer>> legs : layer.stretches()) {
            List<Trunk> trunks = legs.stream().map(bundles::trunk).toList();
            List<Trunk> backwards = new ArrayList<>(trunks);
            Collections.reverse(backwards);
            if (!seen.contains(backwards) && seen.add(trunks)) {
                List<Integer> joined = legs.stream().flatMap(List::stream).toList();
                moves.add(() -> bypass(trunks, isSimple(joined) ? joined : shortest(joined)));
                if (!layer.leavesSizesOpen() && layer.outages.count() > 1) {
                    moves.add(() -> bypass(trunks, shortest(joined)) && secondRoute(bundles.trunk(shortest(joined))));
                }
            }
        }
        return moves;
    }

    /** For each section whose amplifiers could sleep, its trunks on other routes. */
    List<BooleanSupplier> clearings() {
        return IntStream.range(0, inventory.topology.fibreCount())
                .filter(fibre -> inventory.topology.section(fibre) == fibre
                        && inventory.mayCross(fibre)
                        && inventory.charges.sectionW().applyAsDouble(fibre) > 0)
                .<BooleanSupplier>mapToObj(section -> () -> clear(section))
                .toList();
    }

    boolean any() {
        if (bundles.lit().isEmpty()) {
            return false;
        }
        Trunk trunk = anyOf(bundles.lit());
        int node = inventory.duplex && random.nextBoolean() ? trunk.to : trunk.from;
        int pick = random.nextInt(100);
        if (pick < 10) {
            return random.nextBoolean() ? layer.remove(trunk) : layer.leavesSizesOpen() && layer.relieve(trunk);
        }
        if (pick < 22) {
            return reroute(trunk);
        }
        if (pick < 37) {
            return bypass(trunk, node);
        }
        if (pick < 44) {
            return split(trunk);
        }
        if (pick < 64) {
            return shiftEnd(trunk, node);
        }
        if (pick < 76) {
            return swapEnds(trunk, node);
        }
        if (pick < 84) {
            return addBeside(trunk, node) && (random.nextBoolean() || layer.remove(anyOf(bundles.at(node))));
        }
        if (pick < 86) {
            return clear(inventory.topology.section(trunk.fibres[random.nextInt(trunk.fibres.length)]));
        }
        return layer.leavesSizesOpen()
                ? trim(trunk) && (random.nextBoolean() || trim(anyAt(node, trunk)))
                : secondRoute(trunk);
    }

    private boolean reroute(Trunk trunk) {
        Trunk other = between(trunk.from, trunk.to);
        return other != null && other != trunk && layer.remove(trunk) && layer.add(other);
    }

    /** The route that shares the fewest cuts with a trunk's. */
    private boolean secondRoute(Trunk trunk) {
        return inventory.routes(trunk.from, trunk.to).stream()
                .map(bundles::trunk)
                .filter(other -> other != trunk && other.stepGbps() > 0)
                .min(Comparator.comparingLong(
                        other -> other.cuts.stream().filter(trunk.cuts::get).count()))
                .map(layer::add)
                .orElse(false);
    }

    /** Joins a trunk with one or two that go on from it. */
    private boolean bypass(Trunk trunk, int start) {
        List<Trunk> legs = new ArrayList<>(List.of(trunk));
        List<Integer> joined = new ArrayList<>(trunk.routeFrom(start));
        int node = trunk.otherEnd(start);
        for (int more = random.nextInt(4) == 0 ? 2 : 1; more > 0; more--) {
            Trunk next = anyAt(node, trunk);
            if (legs.contains(next) || (!inventory.duplex && next.from != node)) {
                return false;
            }
            legs.add(next);
            joined.addAll(next.routeFrom(node));
            node = next.otherEnd(node);
        }
        Trunk express =
                isSimple(joined) && random.nextBoolean() ? bundles.trunk(List.copyOf(joined)) : between(start, node);
        return express != null
                && bypass(legs, express.route)
                && (layer.leavesSizesOpen() || random.nextInt(3) > 0 || layer.remove(anyOf(legs)));
    }

    private boolean bypass(List<Trunk> legs, List<Integer> route) {
        return !route.isEmpty() && legs.stream().allMatch(layer::relieve) && layer.add(bundles.trunk(route));
    }

    /** Stops a lightpath at a router on its way. */
    private boolean split(Trunk trunk) {
        int hops = trunk.fibres.length;
        if (hops < 2 || !layer.remove(trunk)) {
            return false;
        }
        int at = 1 + random.nextInt(hops - 1);
        return Stream.of(trunk.route.subList(0, at), trunk.route.subList(at, hops))
                        .map(bundles::trunk)
                        .filter(layer::add)
                        .toList()
                        .size()
                > 0;
    }

    /** Keeps one end of a lightpath, and moves the other to a router nearby. */
    private boolean shiftEnd(Trunk trunk, int moved) {
        int end = inventory.duplex || random.nextBoolean() ? moved : trunk.otherEnd(moved);
        int kept = trunk.otherEnd(end);
        int near = near(end, trunk);
        Trunk other = kept == trunk.from ? between(kept, near) : between(near, kept);
        return other != null && other != trunk && layer.remove(trunk) && layer.add(other);
    }

    /** Two lightpaths change partners, so that every router keeps its ports. */
    private boolean swapEnds(Trunk trunk, int start) {
        int end = trunk.otherEnd(start);
        int near = near(random.nextBoolean() ? start : end, trunk);
        Trunk second = anyAt(near, trunk);
        int otherStart = inventory.duplex && random.nextBoolean() ? second.to : second.from;
        Trunk one = between(start, second.otherEnd(otherStart));
        Trunk other = between(otherStart, end);
        return second != trunk
                && one != null
                && other != null
                && layer.remove(trunk)
                && layer.remove(second)
                && layer.add(one)
                && layer.add(other);
    }

    private boolean addBeside(Trunk trunk, int node) {
        Trunk other = between(node, near(trunk.otherEnd(node), trunk));
        return other != null && layer.add(other);
    }

    /** A part of a lightpath's capacity more or less, which is another mode or width. */
    private boolean trim(Trunk trunk) {
        double beforeGbps = trunk.gbps();
        double share = inventory.problem.physics().transponder().hasCatalogue()
                ? (1 + random.nextInt(3)) / 4.0
                : StrictMath.pow(random.nextDouble(), 2);
        return bundles.resize(trunk, beforeGbps + (random.nextBoolean() ? share : -share) * trunk.stepGbps())
                && trunk.gbps() != beforeGbps;
    }

    /** Moves every trunk off a section, or shuts it, so that its amplifiers can sleep. */
    private boolean clear(int section) {
        Predicate<List<Integer>> crosses =
                route -> route.stream().anyMatch(fibre -> inventory.topology.section(fibre) == section);
        List<Trunk> on = inventory.charges.sectionW().applyAsDouble(section) > 0
                ? bundles.lit().stream()
                        .filter(trunk -> crosses.test(trunk.route))
                        .toList()
                : List.of();
        for (Trunk trunk : on) {
            double gbps = trunk.gbps();
            if (!bundles.resize(trunk, 0) || trunk.lineup.isLit()) {
                return false;
            }
            inventory.routes(trunk.from, trunk.to).stream()
                    .filter(crosses.negate())
                    .map(bundles::trunk)
                    .min(Comparator.comparingDouble(other -> bundles.growthW(other, gbps)))
                    .ifPresent(other -> bundles.resize(other, other.gbps() + gbps));
        }
        return !on.isEmpty();
    }

    /** A neighbour of a node by fibre or by lightpath. */
    private int near(int node, Trunk otherwise) {
        int[] fibres = inventory.topology.leaving(node);
        return fibres.length > 0 && random.nextInt(3) > 0
                ? inventory.topology.head(fibres[random.nextInt(fibres.length)])
                : anyAt(node, otherwise).otherEnd(node);
    }

    /** A trunk between two nodes: one that is lit, or one on a short route. */
    private @Nullable Trunk between(int from, int to) {
        if (from == to) {
            return null;
        }
        for (Trunk lit : layer.leavesSizesOpen() ? bundles.at(from) : List.<Trunk>of()) {
            if (lit.otherEnd(from) == to && (inventory.duplex || lit.from == from) && random.nextInt(3) == 0) {
                return lit;
            }
        }
        List<List<Integer>> routes =
                inventory.duplex && from > to ? inventory.routes(to, from) : inventory.routes(from, to);
        return routes.isEmpty()
                ? null
                : bundles.trunk(routes.get(Math.min(random.nextInt(routes.size()), random.nextInt(routes.size()))));
    }

    private List<Integer> shortest(List<Integer> route) {
        List<List<Integer>> routes = inventory.routes(
                inventory.topology.tail(route.get(0)), inventory.topology.head(route.get(route.size() - 1)));
        return routes.isEmpty() ? List.of() : routes.get(0);
    }

    private boolean isSimple(List<Integer> route) {
        BitSet passed = new BitSet();
        passed.set(inventory.topology.tail(route.get(0)));
        route.forEach(fibre -> passed.set(inventory.topology.head(fibre)));
        return passed.cardinality() > route.size();
    }

    private Trunk anyAt(int node, Trunk otherwise) {
        return bundles.at(node).isEmpty() ? otherwise : anyOf(bundles.at(node));
    }

    private <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
