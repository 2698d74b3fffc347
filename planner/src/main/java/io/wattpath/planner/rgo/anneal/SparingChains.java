package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.network.NodeHeap;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.rgo.SpectrumOccupancy;
import io.wattpath.planner.rgo.TransponderBanks;
import io.wattpath.planner.rgo.estimate.Route;
import io.wattpath.planner.rgo.routing.Exclusion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Lays a subflow on the chain that takes least of what is scarce, whatever its watts. It is a shortest path over the
 * nodes at which traffic changes lightpath. A step is a virtual link that exists, or a new one to any node within reach,
 * so one search weighs grooming, regeneration and detours together. Prices are in lightpaths on a full section.
 */
final class SparingChains {
    /** On a large network only so many nodes, those nearest the way, are tried as places to change lightpath. */
    private static final int MOST_STOPS = 14;

    private static final int TRIES = 2;

    /** The price of an empty section or bank beside that of a full one, and of filling a transponder beside taking it. */
    private static final double EMPTY = 0.05;

    private static final double LOAD = 0.3;

    private final SearchState state;
    private final Topology topology;
    private final SplittableRandom random;
    private final double wakePrice;
    private final double bandGhz;
    private final double slotGhz;
    private final double capacityGbps;
    private final NodeHeap heap = new NodeHeap();
    private final double[] sectionPrices;

    /** A way from the source to a node, whose last leg is on {@code route}. */
    private record PartialChain(
            @Nullable PartialChain before,
            int node,
            Route route,
            @Nullable VirtualLink existing,
            double price,
            double km) {}

    /** @param wattsFirst keep off sleeping fibres where others will do */
    SparingChains(SearchState state, SplittableRandom random, boolean wattsFirst) {
        wakePrice = wattsFirst ? 2 : 0;
        this.state = state;
        this.random = random;
        topology = state.network.topology;
        bandGhz = state.network.problem.physics().band().widthGhz();
        capacityGbps = state.network.problem.physics().transponder().capacityGbps();
        slotGhz = Math.min(
                bandGhz,
                state.network
                        .problem
                        .physics()
                        .transponder()
                        .options(capacityGbps)
                        .get(0)
                        .slotGhz());
        sectionPrices = new double[topology.fibreCount()];
    }

    /** What the state takes of spectrum and transponders. It grows with the square of each fill, so it favours balance. */
    double pressure() {
        double sum = 0;
        for (int section : state.network.sections) {
            double fill = 1 - state.fitter.freeGhz(section) / bandGhz;
            sum += bandGhz / slotGhz * fill * (EMPTY + fill / 2);
        }
        for (VirtualLink link : state.virtualLinks) {
            sum += bankPrice(link.from, link.to) * (link.fit.added() / 2.0 + LOAD * link.totalGbps() / capacityGbps);
        }
        state.work += state.network.sections.length + state.virtualLinks.size();
        return sum;
    }

    /** Returns whether the subflow is now carried; if not, nothing has changed. */
    boolean insert(Subflow subflow) {
        SearchState.Mark start = state.mark();
        for (int tries = 0;
                tries < (subflow.backup == null && Double.isInfinite(subflow.working.maxKm) ? 1 : TRIES);
                tries++) {
            if (place(subflow.working) && (subflow.backup == null || place(subflow.backup))) {
                return true;
            }
            state.rollBack(start);
        }
        return false;
    }

    private boolean place(FlowPath path) {
        double noise = random.nextBoolean() ? 0.1 : 2 * random.nextDouble();
        double perKm = Double.isFinite(path.maxKm) ? 10 * random.nextDouble() * random.nextDouble() / path.maxKm : 1e-6;
        for (int section : state.network.sections) {
            double fill = 1 - state.fitter.freeGhz(section) / bandGhz;
            sectionPrices[section] =
                    (EMPTY + fill + perKm * topology.km(section) + (state.wakeW(section) > 0 ? wakePrice : 0))
                            * (1 + noise * random.nextDouble());
        }
        state.work += 2L * state.network.sections.length;
        Exclusion exclusion = state.separations.addTo(null, path, random.nextBoolean());
        int[] stops = path.limits.stops();
        PartialChain last = null;
        for (int i = 1; i < stops.length; i++) {
            if (stops[i] != stops[i - 1]) {
                last = cheapest(path, exclusion, last, stops[i - 1], stops[i]);
                if (last == null) {
                    return false;
                }
            }
        }
        return lay(path, last);
    }

    /** Extends a way by A*. Each node's onward steps are priced with the way to it laid, as legs may compete. */
    private @Nullable PartialChain cheapest(
            FlowPath path, @Nullable Exclusion exclusion, @Nullable PartialChain start, int from, int to) {
        double[] kmLeft = state.network.problem.overUsable().distancesTo(to);
        double[] hopsLeft = state.network.byHops.distancesTo(to);
        double hopPrice = EMPTY * path.subflow.aloneGhz / slotGhz;
        @Nullable PartialChain[] best = new PartialChain[topology.nodeCount()];
        boolean[] settled = new boolean[best.length];
        NodeHeap open = new NodeHeap();
        best[from] = start;
        open.add(from, 0);
        for (int stops = 0; !open.isEmpty() && stops < MOST_STOPS + hopsLeft[from]; ) {
            int node = open.removeLeast();
            if (node == to) {
                break;
            }
            if (settled[node]) {
                continue;
            }
            settled[node] = true;
            stops++;
            SearchState.Mark mark = state.mark();
            PartialChain here = best[node];
            if (here == null || lay(path, here)) {
                for (PartialChain step : steps(path, exclusion, here, node, settled)) {
                    PartialChain known = best[step.node()];
                    if (step.km() + kmLeft[step.node()] <= path.maxKm
                            && (known == null || step.price() < known.price())) {
                        best[step.node()] = step;
                        // Far from the target, leaning toward it matters more than finding the very cheapest way.
                        double lean = best.length > MOST_STOPS ? 1 / EMPTY : 1;
                        open.add(step.node(), step.price() + lean * hopPrice * hopsLeft[step.node()]);
                    }
                }
            }
            state.rollBack(mark);
        }
        return best[to];
    }

    private List<PartialChain> steps(
            FlowPath path, @Nullable Exclusion exclusion, @Nullable PartialChain here, int node, boolean[] settled) {
        double gbps = path.subflow.gbps;
        List<PartialChain> steps = new ArrayList<>();
        List<VirtualLink> leaving = state.leaving(node);
        for (VirtualLink link : leaving) {
            int next = link.otherEnd(node);
            state.work++;
            if ((link.fit.count() > 0 || link.pinnedGbps > 0)
                    && !settled[next]
                    && !link.paths.contains(path)
                    && (exclusion == null || exclusion.allows(link.fibres()))) {
                boolean forward = node == link.from;
                Fit fit = state.quote(link, link.gbps + (forward ? gbps : 0), link.backGbps + (forward ? 0 : gbps));
                if (fit != null) {
                    steps.add(step(here, next, link.route, link, link.fit, fit, gbps));
                }
            }
        }
        if (state.fitter.banks().canSend(node)) {
            addNewLinks(steps, gbps, exclusion, here, node, settled);
        }
        return steps;
    }

    /** Adds a step to each node along the tree of cheapest routes that have room, as far as any mode reaches. */
    private void addNewLinks(
            List<PartialChain> steps,
            double gbps,
            @Nullable Exclusion exclusion,
            @Nullable PartialChain here,
            int from,
            boolean[] settled) {
        SpectrumOccupancy spectrum = state.fitter.spectrum();
        double leastGhz = state.network.leastSlotGhz(gbps);
        int[][] routes = new int[settled.length][];
        double[][] gaps = new double[settled.length][];
        double[] prices = new double[settled.length];
        Arrays.fill(prices, Double.POSITIVE_INFINITY);
        routes[from] = new int[0];
        gaps[from] = spectrum == null ? new double[0] : spectrum.wholeBand();
        prices[from] = 0;
        heap.clear();
        heap.add(from, 0);
        while (!heap.isEmpty()) {
            double price = heap.leastKey();
            int node = heap.removeLeast();
            if (price > prices[node]) {
                continue;
            }
            state.work += 2 + state.network.leaving[node].length;
            if (node != from && !settled[node] && state.fitter.banks().canReceive(node)) {
                Route route = state.sizing.route(routes[node]);
                Fit fit = state.fitter.fit(route, gbps, 0);
                state.work += 12 + routes[node].length;
                if (fit != null) {
                    steps.add(step(here, node, route, null, Fit.NONE, fit, gbps));
                } else if (state.sizing.split(route, gbps, 0) == null) {
                    continue;
                }
            }
            for (int fibre : state.network.leaving[node]) {
                int section = topology.section(fibre);
                int next = topology.head(fibre);
                if (price + sectionPrices[section] >= prices[next]
                        || state.barred.get(section)
                        || (exclusion != null && !exclusion.allows(fibre))) {
                    continue;
                }
                double[] free = spectrum == null ? gaps[node] : spectrum.narrow(gaps[node], fibre, leastGhz);
                if (spectrum == null ? state.fitter.freeGhz(section) + 1e-7 >= leastGhz : free.length > 0) {
                    gaps[next] = free;
                    prices[next] = price + sectionPrices[section];
                    routes[next] = Arrays.copyOf(routes[node], routes[node].length + 1);
                    routes[next][routes[node].length] = fibre;
                    heap.add(next, prices[next]);
                }
            }
        }
    }

    private PartialChain step(
            @Nullable PartialChain before,
            int node,
            Route route,
            @Nullable VirtualLink existing,
            Fit was,
            Fit fit,
            double gbps) {
        double spectrumPrice = 0;
        for (int fibre : route.fibres()) {
            spectrumPrice += sectionPrices[topology.section(fibre)];
        }
        double price = spectrumPrice
                        * (Math.max(0, fit.slotGhz() - was.slotGhz()) / slotGhz + 0.1 * LOAD * gbps / capacityGbps)
                + bankPrice(route.from(), route.to())
                        * (Math.max(0, fit.added() - was.added()) + LOAD * gbps / capacityGbps)
                + (fit.risky() ? 2 + spectrumPrice : 0);
        return new PartialChain(
                before,
                node,
                route,
                existing,
                price * (1 + 0.2 * random.nextDouble()) + (before == null ? 0 : before.price()),
                (existing == null ? route.km() : route.kmFrom(existing.otherEnd(node)))
                        + (before == null ? 0 : before.km()));
    }

    private double bankPrice(int from, int to) {
        TransponderBanks banks = state.fitter.banks();
        return 2 * EMPTY + banks.fill(from, true) + banks.fill(to, false);
    }

    /** Lays a flow path as far as a step. The caller rolls back a failure. */
    private boolean lay(FlowPath path, @Nullable PartialChain last) {
        List<VirtualLink> chain = new ArrayList<>();
        for (PartialChain step = last; step != null; step = step.before()) {
            VirtualLink leg = step.existing() != null ? step.existing() : state.virtualLinkOn(step.route());
            if (chain.contains(leg)) {
                return false;
            }
            chain.add(0, leg);
        }
        return state.lay(path, chain.toArray(FlowPath.NO_LEGS)) == null;
    }
}
