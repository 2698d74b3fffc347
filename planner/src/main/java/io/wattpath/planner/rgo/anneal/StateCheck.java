package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The search's checking mode: works out from scratch what a state keeps current, and throws at the first difference.
 * It makes the search many times slower, and is for tests.
 */
final class StateCheck {
    /** Not every move, so that {@link LinksBySection} has several to catch up on. */
    private static final int MOVES_BETWEEN_LOOK_UPS = 7;

    private final SearchState state;
    private final Topology topology;
    private final double[] emptyGhz;
    private final int[] emptyBanks;

    /** The state must be empty. */
    StateCheck(SearchState state) {
        this.state = state;
        topology = state.network.topology;
        emptyGhz = IntStream.range(0, topology.fibreCount())
                .mapToDouble(state.fitter::freeGhz)
                .toArray();
        emptyBanks = banks();
    }

    /** What holds even in the middle of a move, as after an undo: loads, spectrum, transponders and watts. */
    void sums() {
        double costW = 0;
        int[] users = new int[topology.fibreCount()];
        double[] takenGhz = new double[users.length];
        for (VirtualLink link : state.virtualLinks) {
            double[] gbps = new double[2];
            for (FlowPath path : new LinkedHashSet<>(link.paths)) {
                int node = path.limits.from();
                for (VirtualLink leg : path.legs) {
                    if (leg == link) {
                        gbps[node == link.from ? 0 : 1] += path.subflow.gbps;
                        costW += state.pathW(path) / path.legs.length;
                    }
                    node = leg.otherEnd(node);
                }
            }
            same("a load", link.gbps, gbps[0]);
            same("a load back", link.backGbps, gbps[1]);
            costW += link.fit.costW();
            for (int fibre : link.fit.count() > 0 ? link.fibres() : new int[0]) {
                users[topology.section(fibre)]++;
                takenGhz[topology.section(fibre)] += link.fit.slotGhz();
            }
        }
        for (int section : state.network.sections) {
            same("the users of a section", state.users(section), users[section]);
            same("the free spectrum", state.fitter.freeGhz(section), emptyGhz[section] - takenGhz[section]);
            costW += users[section] > 0 ? state.costs.sectionW().applyAsDouble(section) : 0;
        }
        same("the cost", state.costW(), costW + penaltiesW());
    }

    /** What holds between moves: every chain is whole and within its limits, and transponders carry their loads. */
    void whole() {
        sums();
        if (state.move() % MOVES_BETWEEN_LOOK_UPS == 0) {
            lookUps();
        }
        Transponder transponder = state.network.problem.physics().transponder();
        for (VirtualLink link : state.virtualLinks) {
            List<PlannedLightpath> lightpaths = link.paths.isEmpty()
                    ? List.of()
                    : state.fitter.lightpaths(link.route, link.fit, link.gbps, link.backGbps);
            double carriedGbps = lightpaths.stream()
                    .mapToDouble(each -> transponder.capacityGbps(each.mode()))
                    .sum();
            require(
                    Math.max(link.gbps, link.backGbps) <= carriedGbps + 1e-3,
                    "a virtual link has too few transponders");
            for (FlowPath path : link.paths) {
                int[] route = path.route();
                require(topology.head(route[route.length - 1]) == path.limits.to(), "a chain misses its target");
                require(state.separations.allow(path, route), "a chain breaks its limits");
                require(Stream.of(path.legs).allMatch(leg -> leg.paths.contains(path)), "a leg has lost a flow path");
            }
        }
    }

    /** What the state keeps only to spare a pass over all virtual links. */
    private void lookUps() {
        BitSet sections = new BitSet();
        sections.set((int) (state.move() % topology.fibreCount()));
        List<VirtualLink> crossing = new ArrayList<>();
        boolean groomed = false;
        for (VirtualLink link : state.virtualLinks) {
            same("a reach", link.reach, state.network.reach(link.fibres()));
            groomed |= link.paths.stream().anyMatch(path -> path.legs.length > 1);
            if (link.fit.count() > 0
                    && IntStream.of(link.fibres()).map(topology::section).anyMatch(sections::get)) {
                crossing.add(link);
            }
        }
        require(state.virtualLinksOn(sections).equals(crossing), "a section has the wrong virtual links");
        require(state.anyGroomed() == groomed, "switches are miscounted");
    }

    /** Gives back every fit, which must leave the fitter empty, and takes each again, which must find its slots free. */
    private double penaltiesW() {
        List<VirtualLink> fitted =
                state.virtualLinks.stream().filter(link -> link.fit.count() > 0).toList();
        fitted.forEach(link -> state.fitter.take(link.route, link.fit, -1));
        require(Arrays.equals(banks(), emptyBanks), "transponders are miscounted");
        SpectrumOccupancy spectrum = state.fitter.spectrum();
        double penaltiesW = 0;
        for (VirtualLink link : fitted) {
            for (Fit.Slot slot : link.fit.slots()) {
                require(
                        spectrum == null
                                || spectrum.roomGhz(link.fibres(), slot.centerGhz())
                                        >= slot.slotGhz() - 4 * SpectrumOccupancy.LIT_SLACK_GHZ,
                        "two slots overlap");
            }
            penaltiesW += state.fitter.take(link.route, link.fit, 1);
        }
        return penaltiesW;
    }

    private int[] banks() {
        return IntStream.range(0, 2 * topology.nodeCount())
                .map(i -> state.fitter.banks().left(i / 2, i % 2 == 0))
                .toArray();
    }

    private static void same(String what, double kept, double actual) {
        if (!(Math.abs(kept - actual) <= 1e-4 + 1e-7 * Math.abs(actual))) {
            throw new IllegalStateException(what + " is kept as " + kept + ", but works out at " + actual);
        }
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalStateException(fault);
        }
    }
}
