package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import io.wattpath.planner.rgo.routing.ShortestPaths;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What every search of one problem shares and never changes: how far each fibre is, in noise and in km. */
public final class SearchNetwork {
    /** A route as long as the best mode's reach costs about this share of a full transponder's watts. */
    private static final double SHARE_PER_REACH = 0.2;

    /** A typical sum of own and neighbour weights. */
    private static final double TYPICAL_WEIGHT = 3;

    /** The share of a transponder's mean slope that a light load still pays. */
    private static final double LEAST_SLOPE = 0.9;

    final RoutingProblem problem;
    final Topology topology;
    final ModeTable table;
    final boolean duplex;

    /** Whether states are checked after every move and every undo. */
    final boolean checked;

    final double groomingWPerGbps;

    /** Each fibre's noise, as a share of the reach of the best mode. */
    final double[] reaches;

    final int[][] leaving;
    final int[][] arriving;

    /** The sections that a lightpath may use. */
    final int[] sections;

    final ShortestPaths byReach;
    final ShortestPaths byHops;

    /** About what a transponder draws for each Gb/s, above its idle watts. */
    final double wattsPerGbps;

    /** What a Gb/s adds to a transponder at the least. One of a catalogue, or a pinned one, may take it for nothing. */
    final double leastWattsPerGbps;

    private final BitSet pinned = new BitSet();
    private final Mode densest;
    private final double fullW;
    private final double capacityGbps;

    public SearchNetwork(RoutingProblem problem, ModeTable table, boolean checked) {
        this.checked = checked;
        this.problem = problem;
        this.table = table;
        Physics physics = problem.physics();
        Transponder transponder = physics.transponder();
        topology = problem.topology();
        duplex = problem.parameters().duplex();
        groomingWPerGbps = physics.groomingWPerGbps();
        capacityGbps = physics.transponder().capacityGbps();
        Signal full = physics.transponder().options(capacityGbps).get(0);
        fullW = Math.max(full.watts(), 1e-3);
        wattsPerGbps = (full.watts() - physics.transponder().options(0).get(0).watts()) / capacityGbps;
        leastWattsPerGbps = transponder.hasCatalogue() || !problem.pinned().isEmpty() ? 0 : LEAST_SLOPE * wattsPerGbps;
        double needed = full.mode().requiredSnr()
                * Decibels.toRatio(problem.parameters().marginDb());
        reaches = IntStream.range(0, topology.fibreCount())
                .mapToObj(physics::noise)
                .mapToDouble(noise -> needed
                        * StrictMath.cbrt(27.0
                                / 4
                                * noise.aseMwPerGhz()
                                * noise.aseMwPerGhz()
                                * noise.nliGhz2PerMw2()
                                * TYPICAL_WEIGHT))
                .toArray();
        for (int fibre = 0; duplex && fibre < reaches.length; fibre++) {
            reaches[fibre] = Math.max(reaches[fibre], reaches[Topology.opposite(fibre)]);
        }
        problem.pinned().forEach(lightpath -> IntStream.of(lightpath.route()).forEach(pinned::set));
        leaving = byNode(topology::tail);
        arriving = byNode(topology::head);
        sections = IntStream.range(0, topology.fibreCount())
                .filter(fibre -> problem.crossable(fibre) && topology.section(fibre) == fibre)
                .toArray();
        byReach = new ShortestPaths(topology, problem::crossable, fibre -> reaches[fibre]);
        byHops = new ShortestPaths(topology, problem::crossable, fibre -> 1);
        densest = transponder.modes().stream()
                .min(Comparator.comparingDouble(mode -> transponder
                        .narrowest(mode, transponder.capacityGbps(mode))
                        .slotGhz()))
                .orElseThrow();
    }

    /** What a load pays, in slower modes, for each reach by which its route grows. */
    double wattsPerReach(double gbps) {
        return SHARE_PER_REACH * fullW * Math.max(0.02, gbps / capacityGbps);
    }

    /** No lightpath that carries all or part of a load on a route of its own is narrower. */
    double leastSlotGhz(double gbps) {
        return problem.physics()
                .transponder()
                .narrowest(densest, Math.min(gbps, capacityGbps))
                .slotGhz();
    }

    double reach(int[] route) {
        double sum = 0;
        for (int fibre : route) {
            sum += reaches[fibre];
        }
        return sum;
    }

    /** What lighting a section adds to the amplifiers' watts. */
    public double amplifiersW(int section) {
        Physics physics = problem.physics();
        return topology.alwaysLit(section) || pinned.get(section)
                ? 0
                : physics.amplifiersW(section) + (duplex ? physics.amplifiersW(Topology.opposite(section)) : 0);
    }

    private int[][] byNode(IntUnaryOperator end) {
        Map<Integer, List<Integer>> grouped = IntStream.range(0, topology.fibreCount())
                .filter(problem::crossable)
                .boxed()
                .collect(Collectors.groupingBy(end::applyAsInt));
        return IntStream.range(0, topology.nodeCount())
                .mapToObj(node -> grouped.getOrDefault(node, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }
}
