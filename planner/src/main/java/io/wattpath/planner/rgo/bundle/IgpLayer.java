package io.wattpath.planner.rgo.bundle;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.PlannedFlow;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.routers.Commodity;
import io.wattpath.planner.routers.IgpMetrics;
import io.wattpath.planner.routers.IgpRouting;
import io.wattpath.planner.routers.Outages;
import io.wattpath.planner.routers.Strand;
import io.wattpath.planner.routers.TrunkGraph;
import io.wattpath.planner.routers.TrunkSearch;
import io.wattpath.planner.routers.TunnelProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Routers that follow shortest paths. The loads follow from which trunks are lit, so a search chooses only that, and
 * each bundle is sized for the worst cut. A bundle with trunks on several routes stays up through a cut of one.
 */
final class IgpLayer extends RouterLayer {
    private final int nodes;
    private final int directions;
    private final List<RoutingRequest> requests;
    private final IgpRouting routing;

    /** Traffic that has no claim to room after a cut; it is counted where it is with every link up. */
    private final @Nullable IgpRouting steady;

    /** By cut: the overload that is tolerated on each bundle, by its ends, and the traffic that may have no path. */
    private final Map<Integer, Map<Integer, Double>> toleratedGbps = new HashMap<>();

    private final double[] toleratedStrandedGbps;
    private final double[] strandedGbps;
    private List<BundleNeeds> lit = List.of();
    private long work;

    IgpLayer(Bundles bundles, OfferedTraffic offer) {
        super(bundles, offer);
        nodes = offer.problem.topology().nodeCount();
        directions = bundles.inventory.duplex ? 2 : 1;
        IgpMetrics metrics = new IgpMetrics(offer.problem.scenario(), offer.problem.topology());
        requests = offer.problem.requests().stream()
                .filter(request -> offer.gbps(request) > 0)
                .toList();
        Map<Boolean, List<Commodity>> byClaim = requests.stream()
                .collect(Collectors.partitioningBy(
                        request -> outages.count() == 1 || offer.moves.test(request),
                        Collectors.mapping(
                                request -> offer.afterCut(request, offer.gbps(request)), Collectors.toList())));
        List<Commodity> moving = byClaim.getOrDefault(true, List.of());
        routing = new IgpRouting(metrics, nodes, moving);
        steady = moving.size() == requests.size()
                ? null
                : new IgpRouting(metrics, nodes, byClaim.getOrDefault(false, List.of()));
        toleratedStrandedGbps = new double[outages.count()];
        strandedGbps = new double[outages.count()];
    }

    /** Told the loads after each cut in turn, by bundle and direction. Returns false to stop. */
    private interface CutLoads {
        boolean take(int cut, double[] loadsGbps);
    }

    @Override
    @Nullable
    Score score(double limitW, double penaltyW) {
        double[] lacking = new double[2];
        boolean hopeful = route((cut, loadsGbps) -> {
            Map<Integer, Double> tolerated = toleratedGbps.get(cut);
            double usable = lineRate * (cut == Outages.NONE ? offer.share : offer.shareAfterCut);
            for (int i = 0; i < lit.size(); i++) {
                BundleNeeds bundle = lit.get(i);
                double gbps = peakGbps(loadsGbps, i)
                        - (tolerated == null ? 0 : tolerated.getOrDefault(ends(bundle.trunks.get(0)), 0.0));
                bundle.need(bundle.leftBy(cut), gbps / usable);
                bundle.loaded |= peakGbps(loadsGbps, i) > 1e-9;
                bundle.baseGbps = cut == Outages.NONE ? gbps / usable : bundle.baseGbps;
            }
            double beyond = strandedGbps[cut] - toleratedStrandedGbps[cut];
            lacking[cut == Outages.NONE ? 0 : 1] += beyond > TunnelProgram.SLIVER_GBPS ? beyond : 0;
            return penaltyW * (Score.BLOCKED * lacking[0] + lacking[1]) <= limitW;
        });
        if (!hopeful) {
            return null;
        }
        if (!size()) {
            for (BundleNeeds bundle : lit) {
                double gbps = bundle.trunks.stream().mapToDouble(Trunk::gbps).sum();
                lacking[0] += Math.max(0, bundle.baseGbps - gbps - TunnelProgram.SLIVER_GBPS);
                lacking[1] += bundle.shortGbps();
            }
        }
        Score score = new Score(bundles.costW() + transitW(), lacking[0], lacking[1]);
        return score.totalW(penaltyW) <= limitW ? score : null;
    }

    /** Sizes every bundle. Where there is no room for that, the load with every link up goes first, and it returns false. */
    private boolean size() {
        List<double[]> sizes = lit.stream().map(BundleNeeds::sizes).toList();
        boolean all = true;
        for (boolean shrinking : new boolean[] {true, false}) {
            for (int i = 0; i < lit.size(); i++) {
                List<Trunk> trunks = lit.get(i).trunks;
                for (int each = 0; each < trunks.size(); each++) {
                    if (shrinking == sizes.get(i)[each] <= trunks.get(each).gbps()) {
                        all &= bundles.resize(trunks.get(each), sizes.get(i)[each]);
                    }
                }
            }
        }
        work += 60L * bundles.lit().size();
        if (!all) {
            ration(sizes);
        }
        return all;
    }

    private void ration(List<double[]> sizes) {
        for (int i = 0; i < lit.size(); i++) {
            for (Trunk trunk : lit.get(i).trunks) {
                bundles.resize(trunk, Math.min(trunk.gbps(), 1e-3));
            }
        }
        for (BundleNeeds bundle : lit) {
            for (Trunk trunk : bundle.trunks) {
                double lacking = bundle.baseGbps
                        - bundle.trunks.stream().mapToDouble(Trunk::gbps).sum();
                if (lacking > 0) {
                    bundles.resizeAtMost(trunk, trunk.gbps() + lacking);
                }
            }
        }
        for (int i = 0; i < lit.size(); i++) {
            List<Trunk> trunks = lit.get(i).trunks;
            for (int each = 0; each < trunks.size(); each++) {
                bundles.resizeAtMost(trunks.get(each), Math.max(trunks.get(each).gbps(), sizes.get(i)[each]));
            }
        }
        work += 400L * bundles.lit().size();
    }

    private boolean route(CutLoads listener) {
        gather();
        int[] from = new int[directions * lit.size()];
        int[] to = new int[from.length];
        int[][] lostBy = new int[outages.count()][0];
        for (int i = 0; i < lit.size(); i++) {
            Trunk first = lit.get(i).trunks.get(0);
            for (int way = directions * i; way < directions * (i + 1); way++) {
                from[way] = way == directions * i ? first.from : first.to;
                to[way] = first.otherEnd(from[way]);
                for (int cut = first.cuts.nextSetBit(0); cut >= 0; cut = first.cuts.nextSetBit(cut + 1)) {
                    if (lit.get(i).leftBy(cut) == 0) {
                        lostBy[cut] = Arrays.copyOf(lostBy[cut], lostBy[cut].length + 1);
                        lostBy[cut][lostBy[cut].length - 1] = way;
                    }
                }
            }
        }
        double[] base = routing.over(from, to).loadsGbps().clone();
        strandedGbps[Outages.NONE] = routing.strandedGbps();
        if (steady != null) {
            double[] more = steady.over(from, to).loadsGbps();
            Arrays.setAll(base, way -> base[way] + more[way]);
            strandedGbps[Outages.NONE] += steady.strandedGbps();
        }
        boolean going = listener.take(Outages.NONE, base);
        double[] loads = new double[base.length];
        for (int cut = 1; cut < outages.count() && going; cut++) {
            System.arraycopy(base, 0, loads, 0, base.length);
            strandedGbps[cut] = routing.afterCut(outages, cut, lostBy[cut], loads);
            for (int way : lostBy[cut]) {
                loads[way] = 0;
            }
            going = listener.take(cut, loads);
            work += 4L * lit.size();
        }
        return going;
    }

    private void gather() {
        Map<Integer, BundleNeeds> byEnds = new TreeMap<>();
        bundles.lit()
                .forEach(trunk -> byEnds.computeIfAbsent(ends(trunk), key -> new BundleNeeds())
                        .trunks
                        .add(trunk));
        lit = List.copyOf(byEnds.values());
        // The same trunks must get the same sizes, in whatever order they were lit.
        lit.forEach(bundle -> bundle.trunks.sort(Comparator.comparing(trunk -> trunk.fibres, Arrays::compare)));
    }

    private int ends(Trunk trunk) {
        return trunk.from * nodes + trunk.to;
    }

    private double peakGbps(double[] loadsGbps, int bundle) {
        return Math.max(loadsGbps[directions * bundle], loadsGbps[directions * (bundle + 1) - 1]);
    }

    /** Puts a bundle on every link that has none. */
    void lightEveryLink() {
        IntStream.range(0, offer.problem.topology().fibreCount())
                .filter(bundles.inventory::mayCross)
                .forEach(fibre -> add(bundles.trunk(List.of(fibre))));
    }

    @Override
    void start() {
        lightEveryLink();
    }

    /** Gives traffic that has no path one, hop by hop along its shortest fibre route. */
    @Override
    void mend(Monitor monitor) {
        route((cut, loadsGbps) -> true);
        for (int cut = 0; cut < outages.count(); cut++) {
            monitor.throwIfCancelled();
            if (strandedGbps[cut] > toleratedStrandedGbps[cut] + TunnelProgram.SLIVER_GBPS) {
                join(cut);
            }
        }
    }

    private void join(int cut) {
        TrunkGraph graph = new TrunkGraph(outages);
        TrunkSearch search = new TrunkSearch(graph);
        bundles.lit().forEach(trunk -> show(graph, trunk));
        for (RoutingRequest request : requests) {
            search.grow(request.from(), cut, trunk -> 1);
            if (Double.isInfinite(search.cost(request.to())) && (cut == Outages.NONE || offer.moves.test(request))) {
                for (int fibre : bundles.inventory.routeAfter(cut, request.from(), request.to())) {
                    Trunk trunk = bundles.trunk(List.of(fibre));
                    if (Double.isInfinite(search.cost(offer.problem.topology().head(fibre))) && add(trunk)) {
                        show(graph, trunk);
                        search.grow(request.from(), cut, each -> 1);
                    }
                }
            }
        }
    }

    private void show(TrunkGraph graph, Trunk trunk) {
        graph.add(trunk.route, 1);
        if (directions == 2) {
            graph.add(Inventory.back(trunk.route), 1);
        }
    }

    @Override
    void tolerate() {
        route((cut, loadsGbps) -> {
            toleratedStrandedGbps[cut] = strandedGbps[cut];
            toleratedGbps.remove(cut);
            for (int i = 0; i < lit.size(); i++) {
                double capacityGbps = lit.get(i).trunks.stream()
                        .filter(trunk -> !trunk.cuts.get(cut))
                        .mapToDouble(Trunk::gbps)
                        .sum();
                double overGbps = peakGbps(loadsGbps, i)
                        - capacityGbps * lineRate * (cut == Outages.NONE ? offer.share : offer.shareAfterCut);
                if (overGbps > 0) {
                    toleratedGbps
                            .computeIfAbsent(cut, key -> new HashMap<>())
                            .put(ends(lit.get(i).trunks.get(0)), overGbps);
                }
            }
            return true;
        });
    }

    @Override
    boolean add(Trunk trunk) {
        return !trunk.lineup.isLit() && bundles.resize(trunk, 1e-3);
    }

    @Override
    boolean remove(Trunk trunk) {
        return trunk.lineup.isLit() && bundles.resize(trunk, 0) && !trunk.lineup.isLit();
    }

    /** Its size will follow its load. */
    @Override
    boolean relieve(Trunk trunk) {
        return true;
    }

    @Override
    boolean leavesSizesOpen() {
        return false;
    }

    @Override
    List<PlannedFlow<Ride>> flows() {
        route((cut, loadsGbps) -> false);
        List<PlannedFlow<Ride>> flows = new ArrayList<>();
        for (RoutingRequest request : requests) {
            IgpRouting own = steady == null || offer.moves.test(request) ? routing : steady;
            for (Strand strand : own.strands(request.from(), request.to(), offer.gbps(request))) {
                flows.add(new PlannedFlow<>(
                        request,
                        strand.gbps(),
                        IntStream.of(strand.legs())
                                .mapToObj(way -> {
                                    Trunk first =
                                            lit.get(way / directions).trunks.get(0);
                                    return Ride.on(first.routeFrom(way % directions == 0 ? first.from : first.to));
                                })
                                .toList(),
                        List.of()));
            }
        }
        return flows;
    }

    @Override
    double transitGbps() {
        return routing.transitGbps() + (steady == null ? 0 : steady.transitGbps());
    }

    @Override
    long work() {
        return work + routing.work();
    }
}
