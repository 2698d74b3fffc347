package io.wattpath.planner.routers;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The bundles that one cut leaves of a graph's trunks, with the traffic on them as the IGP routes it. */
public final class IgpBundles {
    private final List<List<Integer>> members;
    private final double[] capacitiesGbps;
    private final IgpRouting routing;

    /** Uses {@code routing}, and is good until that is used again. */
    public IgpBundles(TrunkGraph graph, int cut, IgpRouting routing) {
        members = List.copyOf(graph.lit()
                .filter(trunk -> !graph.hits(cut, trunk))
                .boxed()
                .collect(Collectors.groupingBy(
                        trunk -> graph.tail(trunk) * graph.nodeCount() + graph.head(trunk),
                        TreeMap::new,
                        Collectors.toList()))
                .values());
        capacitiesGbps = members.stream()
                .mapToDouble(trunks -> trunks.stream()
                        .mapToDouble(trunk -> graph.capacityGbps(trunk, cut))
                        .sum())
                .toArray();
        this.routing = routing.over(
                members.stream().mapToInt(trunks -> graph.tail(trunks.get(0))).toArray(),
                members.stream().mapToInt(trunks -> graph.head(trunks.get(0))).toArray());
    }

    public int count() {
        return members.size();
    }

    public List<Integer> trunks(int bundle) {
        return members.get(bundle);
    }

    public double capacityGbps(int bundle) {
        return capacitiesGbps[bundle];
    }

    public double loadGbps(int bundle) {
        return routing.loadsGbps()[bundle];
    }

    /** Whether a bundle's load is past a share of its capacity. */
    public boolean exceeds(int bundle, double share) {
        return loadGbps(bundle) > share * capacitiesGbps[bundle] + TunnelProgram.SLIVER_GBPS;
    }

    /** Whether all traffic has a path, and fits within a share of every bundle. */
    public boolean carriesAll(double share) {
        return routing.strandedGbps() == 0 && IntStream.range(0, count()).noneMatch(bundle -> exceeds(bundle, share));
    }

    /** The chains of bundles that some of the traffic rides; none if it has no path. */
    public List<Strand> strands(Commodity commodity) {
        return routing.strands(commodity.from(), commodity.to(), commodity.gbps());
    }

    /** An overloaded bundle drops the same share of all its traffic, and a chain loses that of its worst. */
    public double lostGbps(Commodity commodity) {
        double gbps = commodity.gbps();
        for (Strand strand : strands(commodity)) {
            gbps -= strand.gbps()
                    * IntStream.of(strand.legs())
                            .filter(bundle -> exceeds(bundle, 1))
                            .mapToDouble(bundle -> capacitiesGbps[bundle] / loadGbps(bundle))
                            .min()
                            .orElse(1);
        }
        return gbps;
    }
}
