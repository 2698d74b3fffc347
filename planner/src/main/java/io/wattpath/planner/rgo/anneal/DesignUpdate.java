package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.XciEstimate;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.estimate.XciRange;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Turns a placed design into one that carries the problem's traffic, changing its lightpaths only where that pays. */
final class DesignUpdate {
    /** A lit lightpath may widen if it is expected to bear this multiple of its neighbours' noise. */
    private static final double XCI_RANGE_TO_WIDEN = 0.15;

    private final MoveContext context;
    private final SearchState state;
    private final PartMaker maker;
    private final Monitor monitor;

    /**
     * @param lit may carry more or less of a demand than it needs now
     * @param xciRange for the lightpaths that are set up; its growth is also their room in the spectrum
     */
    DesignUpdate(
            FibreDistances distances, Design lit, ChangeCosts costs, XciRange xciRange, long seed, Monitor monitor) {
        this.monitor = monitor;
        XciEstimate xci = new XciEstimate(distances.problem.physics(), lit.lightpaths());
        double[] level = xci.levelled(xci.packed());
        Sizing sizing = Sizing.of(distances.table, level, xciRange);
        Sizing toWiden = Sizing.of(distances.table, level, XciRange.exactly(XCI_RANGE_TO_WIDEN));
        Map<Route, List<Incumbent>> incumbents = new HashMap<>();
        lit.lightpaths().stream()
                .collect(Collectors.groupingBy(lightpath -> sizing.route(lightpath.fibres())))
                .forEach((route, lightpaths) -> incumbents.put(route, Incumbent.of(lit, route, lightpaths, toWiden)));
        SlotFitter fitter = new SlotFitter(distances, sizing, incumbents, costs.setUpW(), xciRange.growth());
        state = new SearchState(distances, sizing, fitter, costs);
        context = new MoveContext(state, new SplittableRandom(seed));
        maker = new PartMaker(distances.problem, sizing);
        Layouts.board(state, maker, lit.flows(), PlannedLightpath::fibres);
        state.virtualLinks.forEach(virtualLink ->
                state.install(virtualLink, fitter.asLit(virtualLink.route), virtualLink.gbps, virtualLink.backGbps));
        state.parts.forEach(part -> part.litStops = part.working.stops());
        state.commit();
    }

    /** Follows every demand to its rate, and returns the parts that this has put somewhere new. */
    List<DemandPart> followTraffic(long rescueWork) {
        Map<RoutingRequest, List<DemandPart>> byRequest = state.parts.stream()
                .collect(Collectors.groupingBy(
                        part -> part.request, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        // Shrinking first frees the spectrum that growth needs.
        byRequest.forEach(this::shrink);
        byRequest.forEach(this::grow);
        state.parts.clear();
        byRequest.values().forEach(state.parts::addAll);
        List<DemandPart> displaced = Layouts.addMissing(state, maker);
        new Rescue(context, maker).run(rescueWork, monitor);
        return displaced.stream().filter(DemandPart::carried).toList();
    }

    /** Takes whichever moves pay for the disturbance that they cause. */
    void improve(long work) {
        new Annealer(context).run(work, 0, 0, monitor);
    }

    /** Looks for cheaper places for some parts, and touches no other traffic. */
    void improveOnly(List<DemandPart> parts, long work) {
        for (long end = state.work + work; !parts.isEmpty() && state.work < end; state.commit()) {
            monitor.throwIfCancelled();
            SearchState.Mark mark = state.mark();
            List<DemandPart> lifted = new ArrayList<>();
            double share = context.chance(0.3) ? 1 : context.random.nextDouble();
            parts.stream().filter(part -> context.chance(share)).forEach(part -> context.lift(part, lifted));
            context.order(lifted);
            double limitW = mark.costW() - 1e-4;
            if (!context.inserter.insertAll(
                    lifted, new Inserter.Bias(0, Math.pow(context.random.nextDouble(), 3)), limitW)) {
                state.rollBack(mark);
            }
            state.work += 100 + parts.size();
        }
    }

    Design design() {
        return Design.ofGroups(state.distances.problem, Layouts.of(state));
    }

    /** Takes traffic off the part that pays most for switches, or else off the smallest. */
    private void shrink(RoutingRequest request, List<DemandPart> parts) {
        parts.sort(Comparator.comparingInt((DemandPart part) -> part.working.legs.length)
                .thenComparingDouble(part -> -part.gbps));
        for (double excessGbps = excessGbps(request, parts);
                excessGbps > PartMaker.SLIVER_GBPS;
                excessGbps = excessGbps(request, parts)) {
            DemandPart last = parts.remove(parts.size() - 1);
            if (last.gbps - excessGbps > PartMaker.SLIVER_GBPS) {
                parts.add(resized(last, last.gbps - excessGbps));
            } else {
                state.lift(last);
            }
            state.commit();
        }
    }

    /** Grows a demand's smallest part, and lays it again wherever it is now cheapest, which is mostly where it was. */
    private void grow(RoutingRequest request, List<DemandPart> parts) {
        double missingGbps = -excessGbps(request, parts);
        if (missingGbps <= PartMaker.SLIVER_GBPS
                || parts.isEmpty()
                || state.distances.problem.ownRoutes(request).isEmpty()) {
            return;
        }
        SearchState.Mark mark = state.mark();
        DemandPart smallest = Collections.min(parts, Comparator.comparingDouble(part -> part.gbps));
        state.lift(smallest);
        List<DemandPart> grown = maker.cut(request, smallest.gbps + missingGbps);
        grown.forEach(part -> part.litStops = smallest.litStops);
        if (context.inserter.insertAll(grown, Inserter.Bias.NONE, Double.POSITIVE_INFINITY)) {
            parts.remove(smallest);
            parts.addAll(grown);
        } else {
            state.rollBack(mark);
        }
        state.commit();
    }

    /** A smaller part in the place of a carried one; left blocked in the rare case that it does not fit there. */
    private DemandPart resized(DemandPart part, double gbps) {
        DemandPart smaller = maker.part(part.request, gbps);
        smaller.litStops = part.litStops;
        VirtualLink[] working = part.working.legs;
        VirtualLink[] backup = part.backup == null ? FlowPath.NO_LEGS : part.backup.legs;
        state.lift(part);
        SearchState.Mark mark = state.mark();
        if (state.lay(smaller.working, working) != null
                || (smaller.backup != null && state.lay(smaller.backup, backup) != null)) {
            state.rollBack(mark);
        }
        return smaller;
    }

    private static double excessGbps(RoutingRequest request, List<DemandPart> parts) {
        return parts.stream().mapToDouble(part -> part.gbps).sum() - request.gbps();
    }
}
