package io.wattpath.planner.rgo;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Proves by counting that not all traffic fits: more must leave a set of nodes than its fibres carry in their densest
 * modes, or more must leave or reach one node than its transponders carry. A design only suggests which sets to count.
 */
public final class CapacityProof {
    /** The sets tried are those that fibres with at least these shares of their band free join to an end of a demand. */
    private static final double[] FREE_SHARES = {2, 0.5, 0.2, 0.05};

    private final Design design;
    private final RoutingProblem problem;
    private final Topology topology;
    private final TransponderBanks banks;
    private final double[] capacityGbps;
    private final double[] freeShare;
    private final Map<BitSet, Boolean> overloaded = new HashMap<>();

    public CapacityProof(Design design) {
        this.design = design;
        problem = design.problem();
        topology = problem.topology();
        banks = new TransponderBanks(problem);
        SpectrumOccupancy empty = new SpectrumOccupancy(problem.physics());
        double[] takenGhz = new SectionLoads(problem.physics(), design.lightpaths()).slotGhz;
        capacityGbps = new double[topology.fibreCount()];
        Arrays.setAll(capacityGbps, fibre -> topology.usable(fibre) ? mostGbps(fibre, empty.freeGhz(fibre)) : 0);
        freeShare = new double[capacityGbps.length];
        Arrays.setAll(
                freeShare,
                fibre -> (empty.freeGhz(fibre) - takenGhz[topology.section(fibre)])
                        / problem.physics().band().widthGhz());
    }

    /** Whether there is a proof for any demand that the design crowds out. */
    public boolean rulesOutAll() {
        double[] blockedGbps = design.blockedGbps();
        return problem.requests().stream()
                .filter(request -> blockedGbps[request.index()] > 0
                        && !problem.ownRoutes(request).isEmpty())
                .anyMatch(request ->
                        lacksSpectrum(request) || lacksTransponders(request.from()) || lacksTransponders(request.to()));
    }

    /** Whether a demand crosses a set of fibres that cannot carry all that must cross them. */
    boolean lacksSpectrum(RoutingRequest request) {
        for (double share : FREE_SHARES) {
            IntPredicate open = fibre -> topology.usable(fibre) && freeShare[fibre] >= share;
            BitSet behind = joined(request.to(), fibre -> open.test(Topology.opposite(fibre)));
            behind.flip(0, topology.nodeCount());
            for (BitSet side : List.of(joined(request.from(), open), behind)) {
                if (side.get(request.from())
                        && !side.get(request.to())
                        && overloaded.computeIfAbsent(side, this::isOverloaded)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether more starts or ends at a node than its transponders carry. */
    boolean lacksTransponders(int node) {
        double mostGbps = banks.limit(node) * problem.physics().transponder().capacityGbps();
        return Math.max(crossingGbps(from -> from == node, to -> true), crossingGbps(from -> true, to -> to == node))
                > mostGbps + Design.SLACK_GBPS;
    }

    private boolean isOverloaded(BitSet side) {
        double mostGbps = IntStream.range(0, capacityGbps.length)
                .filter(fibre -> side.get(topology.tail(fibre)) && !side.get(topology.head(fibre)))
                .mapToDouble(fibre -> capacityGbps[fibre])
                .sum();
        return crossingGbps(side::get, to -> !side.get(to)) > mostGbps + Design.SLACK_GBPS;
    }

    /** Backups count too, unless a link is down and they may be given up. */
    private double crossingGbps(IntPredicate sources, IntPredicate targets) {
        return problem.requests().stream()
                .filter(request -> sources.test(request.from())
                        && targets.test(request.to())
                        && !problem.ownRoutes(request).isEmpty())
                .mapToDouble(
                        request -> request.gbps() * (request.protection().hasBackup() && !problem.hasCut() ? 2 : 1))
                .sum();
    }

    private BitSet joined(int start, IntPredicate open) {
        BitSet nodes = new BitSet();
        nodes.set(start);
        for (int size = 0; size < nodes.cardinality(); ) {
            size = nodes.cardinality();
            for (int fibre = 0; fibre < topology.fibreCount(); fibre++) {
                if (nodes.get(topology.tail(fibre)) && open.test(fibre)) {
                    nodes.set(topology.head(fibre));
                }
            }
        }
        return nodes;
    }

    /** No set of lightpaths carries more over a fibre: none is denser, faster or narrower than the best that cross it. */
    private double mostGbps(int fibre, double freeGhz) {
        Physics physics = problem.physics();
        double gbpsPerGhz = 0;
        double gbps = 0;
        double slotGhz = Double.POSITIVE_INFINITY;
        for (Signal signal : physics.transponder().options(0)) {
            if (signal.mode() instanceof Mode.Ofdm
                    || physics.path(new int[] {fibre}).reachesAlone(signal)) {
                double fullGbps = physics.transponder().capacityGbps(signal.mode());
                double fullGhz = signal.mode() instanceof Mode.Ofdm ofdm
                        ? fullGbps / ofdm.gbpsPerGhz() + problem.parameters().guardGhz()
                        : signal.slotGhz();
                gbpsPerGhz = Math.max(gbpsPerGhz, fullGbps / fullGhz);
                gbps = Math.max(gbps, fullGbps);
                slotGhz = Math.min(slotGhz, signal.slotGhz());
            }
        }
        // Off the grid a guard may overlap each reserved range, as it may the edges of the band.
        double roomGhz = freeGhz
                + SpectrumOccupancy.LIT_SLACK_GHZ
                + problem.parameters().guardGhz()
                        * topology.link(fibre).reserved().size();
        return Math.min(roomGhz * gbpsPerGhz, Math.floor(roomGhz / slotGhz) * gbps);
    }
}
