package io.wattpath.planner.routers;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The first second where tunnels take the best detours there are. */
final class TunnelFirstSecond extends FirstSecond {
    private static final int MOST_NEWTON_STEPS = 50;

    private final Map<Integer, TunnelProgram> programs = new HashMap<>();
    private int lastWorst = 1;

    TunnelFirstSecond(TrunkGraph graph, List<Commodity> traffic) {
        super(graph, traffic);
    }

    @Override
    public double lostGbps(int cut) {
        TunnelProgram program = program(cut).carry();
        if (program.lostGbps() > 0 && program.share() < 1) {
            program.setShare(1);
        }
        return program.carry().lostGbps();
    }

    @Override
    public Optional<BundleLoad> fullest(int cut) {
        double lostGbps = lostGbps(cut);
        TunnelProgram program = program(cut);
        Optional<BundleLoad> full = lostGbps > 0
                ? dearest(program, cut).map(trunk -> BundleLoad.at(graph, trunk, cut, 1))
                : Optional.empty();
        if (full.isPresent()) {
            return full;
        }
        double capacityGbps =
                graph.lit().mapToDouble(trunk -> graph.capacityGbps(trunk, cut)).sum();
        double carriedGbps =
                program.commodities().stream().mapToDouble(Commodity::gbps).sum() - lostGbps;
        // Transit only adds to the load, so no share below the mean holds it all.
        return carriedGbps > TunnelProgram.SLIVER_GBPS
                ? fullestAbove(cut, 0.99 * carriedGbps / capacityGbps, lostGbps)
                : Optional.empty();
    }

    /** Only a cut that does not fit within the worst so far is solved to the end, and the last worst goes first. */
    @Override
    public Optional<WorstCut> worst() {
        int first = lastWorst;
        Optional<BundleLoad> worst = first < outages().count() ? fullest(first) : Optional.empty();
        for (int cut = 1; cut < outages().count(); cut++) {
            double soFar = worst.map(BundleLoad::utilisation).orElse(0.0);
            if (cut != first && soFar < 1) {
                double lostGbps = lostGbps(cut);
                Optional<BundleLoad> fuller = lostGbps > 0 || soFar == 0
                        ? fullest(cut)
                        : program(cut).share() <= soFar ? Optional.empty() : fullestAbove(cut, soFar, 0);
                if (fuller.isPresent() && fuller.get().utilisation() > soFar) {
                    worst = fuller;
                    lastWorst = cut;
                }
            }
        }
        return worst.map(load -> new WorstCut(outages().outage(lastWorst), load));
    }

    /**
     * Newton's method on the share of capacity that traffic may fill. Loss is convex in it, so no step goes too far.
     *
     * @param anywayGbps what is lost at any share, for want of a path
     * @return empty if the first share is enough
     */
    private Optional<BundleLoad> fullestAbove(int cut, double share, double anywayGbps) {
        TunnelProgram program = program(cut);
        program.setShare(share);
        Optional<Integer> bottleneck = Optional.empty();
        for (int steps = 0;
                steps < MOST_NEWTON_STEPS
                        && program.share() < 1
                        && program.carry().lostGbps() > anywayGbps + 10 * TunnelProgram.SLIVER_GBPS;
                steps++) {
            bottleneck = dearest(program, cut);
            double slope = graph.lit()
                    .mapToDouble(trunk -> program.price(trunk) * graph.capacityGbps(trunk, cut))
                    .sum();
            program.setShare(Math.min(1, program.share() + (program.lostGbps() - anywayGbps) / slope));
        }
        return bottleneck.map(trunk -> BundleLoad.at(graph, trunk, cut, program.share()));
    }

    /** The trunk whose capacity holds back the most. */
    private Optional<Integer> dearest(TunnelProgram program, int cut) {
        return graph.lit()
                .filter(trunk -> !graph.hits(cut, trunk) && program.price(trunk) > 1e-6)
                .boxed()
                .max(Comparator.comparingDouble(trunk -> program.price(trunk) * program.loadGbps(trunk)));
    }

    private TunnelProgram program(int cut) {
        return programs.computeIfAbsent(cut, key -> new TunnelProgram(graph, cut, 1, Map.of(), trafficAfter(cut), 0));
    }
}
