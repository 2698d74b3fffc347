package io.wattpath.planner.search;

import io.wattpath.planner.design.Channel;
import io.wattpath.planner.design.Crowding;
import io.wattpath.planner.design.Design;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.routing.Need;
import io.wattpath.planner.sizing.Caution;
import io.wattpath.planner.sizing.Route;
import io.wattpath.planner.sizing.Sizing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Turns a placed design into one that carries the problem's traffic, changing its channels only where that pays. */
final class Revision {
    /** A lit channel may widen if it is expected to bear this multiple of its neighbours' noise. */
    private static final double CAUTION_TO_WIDEN = 0.15;

    private final Workbench bench;
    private final State state;
    private final PartMaker maker;
    private final Monitor monitor;

    /**
     * @param lit may carry more or less of a demand than it needs now
     * @param caution for the channels that are set up; its growth is also their room in the spectrum
     */
    Revision(Terrain terrain, Design lit, Tariff tariff, Caution caution, long seed, Monitor monitor) {
        this.monitor = monitor;
        Crowding crowding = new Crowding(terrain.problem.physics(), lit.channels());
        double[] level = crowding.levelled(crowding.packed());
        Sizing sizing = Sizing.of(terrain.table, level, caution);
        Sizing toWiden = Sizing.of(terrain.table, level, Caution.exactly(CAUTION_TO_WIDEN));
        Map<Route, List<Incumbent>> incumbents = new HashMap<>();
        lit.channels().stream()
                .collect(Collectors.groupingBy(channel -> sizing.route(channel.fibres())))
                .forEach((route, channels) -> incumbents.put(route, Incumbent.of(lit, route, channels, toWiden)));
        SlotFitter fitter = new SlotFitter(terrain, sizing, incumbents, tariff.setUpW(), caution.growth());
        state = new State(terrain, sizing, fitter, tariff);
        bench = new Workbench(state, new SplittableRandom(seed));
        maker = new PartMaker(terrain.problem, sizing);
        Layouts.board(state, maker, lit.rides(), Channel::fibres);
        state.trunks.forEach(trunk -> state.install(trunk, fitter.asLit(trunk.route), trunk.gbps, trunk.backGbps));
        state.parts.forEach(part -> part.litStops = part.working.stops());
        state.commit();
    }

    /** Follows every demand to its rate, and returns the parts that this has put somewhere new. */
    List<Part> followTraffic(long rescueWork) {
        Map<Need, List<Part>> byNeed = state.parts.stream()
                .collect(Collectors.groupingBy(
                        part -> part.need, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        // Shrinking first frees the spectrum that growth needs.
        byNeed.forEach(this::shrink);
        byNeed.forEach(this::grow);
        state.parts.clear();
        byNeed.values().forEach(state.parts::addAll);
        List<Part> displaced = Layouts.addMissing(state, maker);
        new Rescue(bench, maker).run(rescueWork, monitor);
        return displaced.stream().filter(Part::carried).toList();
    }

    /** Takes whichever moves pay for the disturbance that they cause. */
    void improve(long work) {
        new Annealer(bench).run(work, 0, 0, monitor);
    }

    /** Looks for cheaper places for some parts, and touches no other traffic. */
    void improveOnly(List<Part> parts, long work) {
        for (long end = state.work + work; !parts.isEmpty() && state.work < end; state.commit()) {
            monitor.throwIfCancelled();
            State.Mark mark = state.mark();
            List<Part> lifted = new ArrayList<>();
            double share = bench.chance(0.3) ? 1 : bench.random.nextDouble();
            parts.stream().filter(part -> bench.chance(share)).forEach(part -> bench.lift(part, lifted));
            bench.order(lifted);
            double limitW = mark.costW() - 1e-4;
            if (!bench.inserter.insertAll(
                    lifted, new Inserter.Bias(0, Math.pow(bench.random.nextDouble(), 3)), limitW)) {
                state.rollBack(mark);
            }
            state.work += 100 + parts.size();
        }
    }

    Design design() {
        return Design.ofBundles(state.terrain.problem, Layouts.of(state));
    }

    /** Takes traffic off the part that pays most for switches, or else off the smallest. */
    private void shrink(Need need, List<Part> parts) {
        parts.sort(Comparator.comparingInt((Part part) -> part.working.legs.length)
                .thenComparingDouble(part -> -part.gbps));
        for (double excessGbps = excessGbps(need, parts);
                excessGbps > PartMaker.SLIVER_GBPS;
                excessGbps = excessGbps(need, parts)) {
            Part last = parts.remove(parts.size() - 1);
            if (last.gbps - excessGbps > PartMaker.SLIVER_GBPS) {
                parts.add(resized(last, last.gbps - excessGbps));
            } else {
                state.lift(last);
            }
            state.commit();
        }
    }

    /** Grows a demand's smallest part, and lays it again wherever it is now cheapest, which is mostly where it was. */
    private void grow(Need need, List<Part> parts) {
        double missingGbps = -excessGbps(need, parts);
        if (missingGbps <= PartMaker.SLIVER_GBPS
                || parts.isEmpty()
                || state.terrain.problem.ownRoutes(need).isEmpty()) {
            return;
        }
        State.Mark mark = state.mark();
        Part smallest = Collections.min(parts, Comparator.comparingDouble(part -> part.gbps));
        state.lift(smallest);
        List<Part> grown = maker.cut(need, smallest.gbps + missingGbps);
        grown.forEach(part -> part.litStops = smallest.litStops);
        if (bench.inserter.insertAll(grown, Inserter.Bias.NONE, Double.POSITIVE_INFINITY)) {
            parts.remove(smallest);
            parts.addAll(grown);
        } else {
            state.rollBack(mark);
        }
        state.commit();
    }

    /** A smaller part in the place of a carried one; left blocked in the rare case that it does not fit there. */
    private Part resized(Part part, double gbps) {
        Part smaller = maker.part(part.need, gbps);
        smaller.litStops = part.litStops;
        Trunk[] working = part.working.legs;
        Trunk[] backup = part.backup == null ? Strand.NO_LEGS : part.backup.legs;
        state.lift(part);
        State.Mark mark = state.mark();
        if (state.lay(smaller.working, working) != null
                || (smaller.backup != null && state.lay(smaller.backup, backup) != null)) {
            state.rollBack(mark);
        }
        return smaller;
    }

    private static double excessGbps(Need need, List<Part> parts) {
        return parts.stream().mapToDouble(part -> part.gbps).sum() - need.gbps();
    }
}
