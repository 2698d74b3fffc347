package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.LiveTraffic;
import io.wattpath.planner.rgo.PlannedLightpath;
import io.wattpath.planner.rgo.XciEstimate;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.estimate.Sizing;
import io.wattpath.planner.rgo.estimate.XciRange;
import io.wattpath.planner.rgo.routing.OwnRoutes;
import io.wattpath.planner.rgo.routing.RoutingRequest;
import io.wattpath.planner.rgo.routing.Service;
import io.wattpath.planner.tpa.TpaResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a placed design into one that carries the problem's traffic, changing its lightpaths only where that pays. */
public final class DesignUpdate {
    /** A lit lightpath may widen if it is expected to bear this multiple of its neighbours' noise. */
    private static final double XCI_RANGE_TO_WIDEN = 0.15;

    private static final double CHEAP = 1.25;

    private final MoveContext context;
    private final SearchState state;
    private final DemandSplitter splitter;
    private final SlotFitter fitter;
    private final Monitor monitor;
    private final Map<Integer, TpaResult.Failure> failures;
    private final boolean anyPinned;
    private List<Subflow> displaced = List.of();
    private LiveTraffic live;
    private BitSet held = new BitSet();
    private boolean followed;
    private boolean wattsFirst = true;

    /**
     * @param lit may carry more or less of a demand than it needs now
     * @param xciRange for the lightpaths that are set up; its growth is also their room in the spectrum
     */
    public DesignUpdate(
            SearchNetwork network, Design lit, ChangeCosts costs, XciRange xciRange, long seed, Monitor monitor) {
        this.monitor = monitor;
        failures = lit.failures();
        live = LiveTraffic.none(network.problem);
        anyPinned = lit.lightpaths().stream().anyMatch(PlannedLightpath::pinned);
        XciEstimate xci = new XciEstimate(network.problem.physics(), lit.lightpaths());
        double[] level = xci.levelled(xci.packed());
        Sizing sizing = Sizing.of(network.table, level, xci.signalsGhz(), xciRange);
        Sizing toWiden = Sizing.of(network.table, level, xci.signalsGhz(), XciRange.exactly(XCI_RANGE_TO_WIDEN));
        Map<Route, List<LitLightpath>> litByRoute = new HashMap<>();
        lit.lightpaths().stream()
                .filter(lightpath -> !lightpath.frozen())
                .collect(Collectors.groupingBy(lightpath -> sizing.route(lightpath.fibres())))
                .forEach(
                        (route, lightpaths) -> litByRoute.put(route, LitLightpath.of(lit, route, lightpaths, toWiden)));
        fitter = new SlotFitter(network, sizing, litByRoute, costs.setUpW(), xciRange.growth());
        state = new SearchState(network, sizing, fitter, costs);
        context = new MoveContext(state, new SplittableRandom(seed));
        splitter = new DemandSplitter(network.problem, sizing);
        StateFlows.assign(state, splitter, lit.flows(), PlannedLightpath::fibres);
        for (VirtualLink virtualLink : state.virtualLinks) {
            if (!virtualLink.paths.isEmpty()) {
                Fit fit = state.withPinned(virtualLink.route, fitter.asLit(virtualLink.route));
                state.install(virtualLink, fit, virtualLink.gbps, virtualLink.backGbps);
            }
        }
        state.subflows.forEach(subflow -> subflow.litStops = subflow.working.stops());
        for (Subflow subflow : state.subflows) {
            subflow.fragile = subflow.unprotected()
                    && Stream.of(subflow.working.legs)
                            .anyMatch(leg -> leg.fit.besidePinned() != null
                                    || leg.fit.slots().stream()
                                            .anyMatch(slot -> slot.lit() != null
                                                    && slot.lit().pinned()));
            if (subflow.fragile) {
                Stream.of(subflow.working.legs).forEach(leg -> fitter.keepLit(leg.route));
            }
        }
        state.commit();
    }

    /**
     * Lets some traffic give way only to a higher priority. Call it before anything is placed.
     *
     * @param heldBack by their index, the demands that get no more than is live of them
     */
    public DesignUpdate keeping(LiveTraffic traffic, BitSet heldBack) {
        live = traffic;
        held = heldBack;
        return this;
    }

    /** Follows every demand to its rate, and returns the Gb/s that this has put somewhere new. */
    public double followTraffic(long rescueWork) {
        place(Double.POSITIVE_INFINITY, rescue -> rescue.run(rescueWork));
        for (int i = 0; i < state.subflows.size(); i++) {
            if (state.subflows.get(i).unprotected()) {
                state.subflows.set(i, protectedAgain(state.subflows.get(i)));
                state.commit();
            }
        }
        displaced = displaced.stream().filter(Subflow::carried).toList();
        return displaced.stream().mapToDouble(subflow -> subflow.gbps).sum();
    }

    /** Follows the traffic with no regard for watts where room is short. */
    void carryAtAnyCost(long rescueWork) {
        wattsFirst = false;
        followTraffic(rescueWork);
    }

    /**
     * Places missing traffic on some of the sections at any cost in watts, and disturbs no other.
     *
     * @param allOrNothing give up at the first demand that does not fit, after which this update is of no use
     * @return false if it gave up
     */
    public boolean restoreOn(IntPredicate sections, boolean allOrNothing, long work) {
        if (!barAllBut(sections)) {
            return true;
        }
        boolean all = place(Double.POSITIVE_INFINITY, rescue -> rescue.fillGaps(work, allOrNothing));
        improvePlaced(all || !allOrNothing ? work : 0);
        state.barred.clear();
        return all || !allOrNothing;
    }

    /** Places on some of the sections the missing traffic that costs little more there than a lightpath of its own. */
    public void restoreCheaplyOn(IntPredicate sections) {
        barAllBut(sections);
        place(CHEAP, rescue -> true);
        state.barred.clear();
    }

    private boolean barAllBut(IntPredicate sections) {
        IntStream.of(state.network.sections)
                .filter(sections.negate())
                .filter(section -> !state.lit(section))
                .forEach(state.barred::set);
        return !state.barred.isEmpty();
    }

    /** Inserts missing subflows that cost at most so many times a lightpath of their own, and hands on the rest. */
    private boolean place(double mostTimesAlone, Predicate<Rescue> rest) {
        if (!followed) {
            resizeInPlace();
            followed = true;
        }
        Set<Subflow> before = state.subflows.stream().filter(Subflow::carried).collect(Collectors.toSet());
        for (Subflow subflow : StateFlows.addMissing(state, splitter, this::wantedGbps)) {
            monitor.throwIfCancelled();
            SearchState.Mark mark = state.mark();
            double aloneW = (subflow.aloneW + state.costs.setUpW()) * (subflow.backup == null ? 1 : 2);
            if (context.inserter.insert(subflow, Inserter.Bias.NONE)
                    && state.costW() - mark.costW() > mostTimesAlone * aloneW) {
                state.rollBack(mark);
            }
            state.commit();
        }
        boolean all = rest.test(new Rescue(context, splitter, live, anyPinned, wattsFirst, monitor));
        displaced = state.subflows.stream()
                .filter(subflow -> !before.contains(subflow))
                .sorted(StateFlows.URGENT_FIRST)
                .toList();
        return all;
    }

    /** An unprotected subflow with a backup, if one can be found: beside its chain as it lies, or else on two new ones. */
    private Subflow protectedAgain(Subflow bare) {
        VirtualLink[] legs = bare.working.legs;
        int[] route = bare.working.route();
        SearchState.Mark start = state.mark();
        List<Service> services = state.network.problem.own().options(bare.request).stream()
                .map(OwnRoutes.Option::service)
                .filter(service -> service.backup() != null)
                .toList();
        for (Service service : services) {
            for (boolean asBackup : new boolean[] {false, true}) {
                Subflow backed = splitter.subflow(bare.request, service, bare.gbps);
                FlowPath kept = Objects.requireNonNull(asBackup ? backed.backup : backed.working);
                state.lift(bare);
                if (state.separations.allow(kept, route)
                        && state.lay(kept, legs) == null
                        && context.inserter.place(Objects.requireNonNull(kept.partner()), Inserter.Bias.NONE)) {
                    return backed;
                }
                state.rollBack(start);
            }
        }
        for (Service service : services) {
            Subflow backed = splitter.subflow(bare.request, service, bare.gbps);
            state.lift(bare);
            if (context.inserter.insert(backed, Inserter.Bias.NONE)) {
                return backed;
            }
            state.rollBack(start);
        }
        return bare;
    }

    private void resizeInPlace() {
        Map<RoutingRequest, List<Subflow>> byRequest = state.subflows.stream()
                .collect(Collectors.groupingBy(
                        subflow -> subflow.request, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        // Shrinking first frees the spectrum that growth needs.
        byRequest.forEach(this::shrink);
        byRequest.forEach(this::grow);
        state.subflows.clear();
        byRequest.values().forEach(state.subflows::addAll);
    }

    /** Takes whichever moves pay for the disturbance that they cause. */
    public void improve(long work) {
        List<Subflow> fragile =
                state.subflows.stream().filter(subflow -> subflow.fragile).toList();
        Supplier<List<List<Route>>> routes = () -> fragile.stream()
                .map(subflow ->
                        Stream.of(subflow.working.legs).map(leg -> leg.route).toList())
                .toList();
        List<List<Route>> before = routes.get();
        new Annealer(context, () -> fragile.isEmpty() || routes.get().equals(before)).run(work, 0, 0, monitor);
    }

    /** Looks for cheaper places for the traffic that has just been placed, and touches no other. */
    public void improvePlaced(long work) {
        for (long end = state.work + work; !displaced.isEmpty() && state.work < end; state.commit()) {
            monitor.throwIfCancelled();
            SearchState.Mark mark = state.mark();
            List<Subflow> lifted = new ArrayList<>();
            double share = context.chance(0.3) ? 1 : context.random.nextDouble();
            displaced.stream()
                    .filter(subflow -> context.chance(share))
                    .forEach(subflow -> context.lift(subflow, lifted));
            context.order(lifted);
            double limitW = mark.costW() - 1e-4;
            if (!context.inserter.insertAll(
                    lifted, new Inserter.Bias(0, StrictMath.pow(context.random.nextDouble(), 3)), limitW)) {
                state.rollBack(mark);
            }
            state.work += 100 + displaced.size();
        }
    }

    public Design design() {
        Design design = Design.ofGroups(state.network.problem, StateFlows.of(state));
        design.failures().putAll(failures);
        return design;
    }

    /** Takes traffic off an unprotected subflow, or the one that pays most for switches, or else off the smallest. */
    private void shrink(RoutingRequest request, List<Subflow> subflows) {
        subflows.sort(Comparator.comparingInt(
                        (Subflow subflow) -> subflow.unprotected() ? Integer.MAX_VALUE : subflow.working.legs.length)
                .thenComparingDouble(subflow -> -subflow.gbps));
        for (double excessGbps = excessGbps(request, subflows);
                excessGbps > DemandSplitter.SLIVER_GBPS;
                excessGbps = excessGbps(request, subflows)) {
            Subflow last = subflows.remove(subflows.size() - 1);
            if (last.gbps - excessGbps > DemandSplitter.SLIVER_GBPS) {
                subflows.add(resized(last, last.gbps - excessGbps));
            } else {
                state.lift(last);
            }
            state.commit();
        }
    }

    /** Grows a demand's smallest subflow, and lays it again wherever it is now cheapest, which is mostly where it was. */
    private void grow(RoutingRequest request, List<Subflow> subflows) {
        double missingGbps = -excessGbps(request, subflows);
        if (missingGbps <= DemandSplitter.SLIVER_GBPS
                || subflows.isEmpty()
                || state.network.problem.ownRoutes(request).isEmpty()) {
            return;
        }
        SearchState.Mark mark = state.mark();
        Subflow smallest = Collections.min(subflows, Comparator.comparingDouble(subflow -> subflow.gbps));
        if (smallest.fragile) {
            return;
        }
        state.lift(smallest);
        List<Subflow> grown = splitter.cut(request, smallest.service, smallest.gbps + missingGbps);
        grown.forEach(subflow -> subflow.litStops = smallest.litStops);
        if (context.inserter.insertAll(grown, Inserter.Bias.NONE, Double.POSITIVE_INFINITY)) {
            subflows.remove(smallest);
            subflows.addAll(grown);
        } else {
            state.rollBack(mark);
        }
        state.commit();
    }

    /** A smaller subflow in the place of a carried one; left blocked in the rare case that it does not fit there. */
    private Subflow resized(Subflow subflow, double gbps) {
        Subflow smaller = splitter.subflow(subflow.request, subflow.service, gbps);
        smaller.fragile = subflow.fragile;
        smaller.litStops = subflow.litStops;
        VirtualLink[] working = subflow.working.legs;
        VirtualLink[] backup = subflow.backupLegs();
        state.lift(subflow);
        state.lay(smaller, working, backup);
        return smaller;
    }

    private double excessGbps(RoutingRequest request, List<Subflow> subflows) {
        return subflows.stream().mapToDouble(subflow -> subflow.gbps).sum() - wantedGbps(request);
    }

    private double wantedGbps(RoutingRequest request) {
        return held.get(request.index()) ? live.gbps(request) : request.gbps();
    }
}
