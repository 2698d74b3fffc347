package io.wattpath.planner.bound;

import io.wattpath.planner.bound.DualPrices.Reach;
import io.wattpath.planner.bound.PairCosts.Choice;
import io.wattpath.planner.bound.PairCosts.PairReach;
import io.wattpath.planner.bound.Traffic.NodePair;
import io.wattpath.planner.check.Distances;
import io.wattpath.planner.check.Tolerance;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.OpticalPath;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.QuietestPaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Bounds the watts of transponders, lit or on standby, and of grooming together. */
final class TransponderBound {
    private static final int BISECTIONS = 14;

    /** What the check forgives: once in the threshold, and once in a launch power past its cap. */
    private static final double SLACK = Decibels.toRatio(2 * Tolerance.DB);

    private final Physics physics;
    private final Topology topology;
    private final QuietestPaths paths;
    private final Survivors survivors;
    private final DualPrices prices;
    private final Reach anywhere;
    private final List<PairReach> pairs = new ArrayList<>();
    private final List<List<PairReach>> leaving = new ArrayList<>();
    private final List<List<PairReach>> entering = new ArrayList<>();

    /** The part of the standby watts that the lightpaths' credit does not cancel. */
    private final double standbyW;

    private final PairCosts costs;

    /** @param idleW what to count for each idle transceiver: at most its true draw, and under half of any signal's */
    TransponderBound(Physics physics, Traffic traffic, QuietestPaths paths, double idleW) {
        this.physics = physics;
        this.paths = paths;
        survivors = traffic.survivors;
        topology = physics.topology();
        prices = new DualPrices(physics, physics.parameters().duplex() ? idleW : 2 * idleW);
        anywhere = prices.reach(signal -> true);
        for (int node = 0; node < topology.nodeCount(); node++) {
            leaving.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        for (NodePair pair : traffic.pairs()) {
            NodePair twin = traffic.twin(pair);
            Reach reach = reach(pair, twin);
            PairReach both = new PairReach(pair, reach, twin, twin.from() == pair.from() ? reach : reach(twin, pair));
            pairs.add(both);
            leaving.get(pair.from()).add(both);
            entering.get(pair.to()).add(both);
        }
        standbyW = idleW
                * IntStream.range(0, topology.nodeCount())
                        .mapToDouble(this::uncredited)
                        .sum();
        PairCosts best = new PairCosts(prices, 0, 0);
        double bestW = Double.NEGATIVE_INFINITY;
        for (double carriage : prices.carriagePrices()) {
            PairCosts tried = new PairCosts(prices, carriage, 0);
            double watts = total(tried, pairs, 0).watts();
            if (watts > bestW) {
                best = tried;
                bestW = watts;
            }
        }
        costs = best;
    }

    private Reach reach(NodePair pair, NodePair twin) {
        return pair.pinned().isEmpty() && twin.pinned().isEmpty() ? reach(pair.from(), pair.to()) : anywhere;
    }

    private Reach reach(int from, int to) {
        Optional<OpticalPath> path = paths.between(from, to);
        return prices.reach(signal -> path.isPresent()
                && RouteNoise.leastNoise(path.get(), signal.widthGhz())
                                + path.get().terminalNoise(signal.mode(), signal.widthGhz())
                        <= SLACK * path.get().bearableNoise(signal.mode()));
    }

    /**
     * Every lightpath is credited with a transceiver at each end, or under duplex with one. This is how many more than
     * that credit a node has idle, at least: a transmitter and a receiver share one.
     */
    private double uncredited(int node) {
        int transmitters = needed(node, true);
        int receivers = needed(node, false);
        Integer installed = topology.site(node).transceivers();
        if (physics.parameters().duplex()) {
            return installed == null ? transmitters : installed;
        }
        return installed == null ? transmitters + receivers : installed + Math.min(transmitters, receivers);
    }

    private int needed(int node, boolean byTransmitter) {
        int afterCut = physics.parameters().duplex()
                ? Math.max(survivors.sent(node), survivors.received(node))
                : byTransmitter ? survivors.sent(node) : survivors.received(node);
        return Math.max(afterCut, needed((byTransmitter ? leaving : entering).get(node)));
    }

    private int needed(List<PairReach> atNode) {
        double capacityGbps = physics.transponder().capacityGbps();
        return Math.max(
                Traffic.carriersNeeded(atNode.stream().map(PairReach::pair).toList(), capacityGbps),
                Traffic.carriersNeeded(atNode.stream().map(PairReach::twin).toList(), capacityGbps));
    }

    DualPrices prices() {
        return prices;
    }

    /** @param withTransit whether also to count the lightpaths that detours need, which takes nodes × pairs of work */
    double watts(boolean withTransit) {
        double bestW = 0;
        for (PairCosts tried : costs.carriage == 0 ? List.of(costs) : List.of(costs, new PairCosts(prices, 0, 0))) {
            for (boolean byTransmitter : List.of(true, false)) {
                bestW = Math.max(bestW, byNode(tried, byTransmitter, withTransit && tried.carriage == costs.carriage));
            }
        }
        return standbyW + bestW;
    }

    /** The bound with each node's number of transmitters, or of receivers, held within its limits. */
    private double byNode(PairCosts tried, boolean byTransmitter, boolean withTransit) {
        TransitAscent transit = withTransit ? transitAscent() : null;
        double watts = 0;
        for (int node = 0; node < topology.nodeCount(); node++) {
            List<PairReach> own = (byTransmitter ? leaving : entering).get(node);
            Reward reward =
                    reward(tried, own, needed(node, byTransmitter), topology.transceivers(node, physics.parameters()));
            watts += reward.boundW;
            if (transit != null) {
                int end = node;
                transit.priceAll(
                        node,
                        byTransmitter,
                        other -> tried.transitLightpathW(
                                        byTransmitter ? transitReach(end, other) : transitReach(other, end))
                                - reward.eachW);
                for (PairReach both : own) {
                    double litW = both.pinnedCount() > 0
                            ? 0
                            : tried.cheapestLit(both, reward.eachW).watts() - tried.unlitW(both);
                    transit.add(
                            both.pair(),
                            litW,
                            (tried.detourPrice - tried.carriage) * both.pair().gbps());
                }
            }
        }
        return watts + (transit == null ? 0 : transit.watts());
    }

    private TransitAscent transitAscent() {
        // Past an impassable line a flow may be longer than the cap times these distances.
        double maxStretch = IntStream.range(0, topology.fibreCount()).anyMatch(physics::impassable)
                ? Double.POSITIVE_INFINITY
                : physics.parameters().maxStretch();
        int count = topology.nodeCount();
        Distances distances = Distances.inKm(topology);
        double[][] km = new double[Double.isFinite(maxStretch) ? count : 0][count];
        for (int from = 0; from < km.length; from++) {
            for (int to = 0; to < count; to++) {
                km[from][to] = distances.between(from, to);
            }
        }
        return new TransitAscent(count, km, maxStretch);
    }

    /** A narrow OFDM signal reaches almost anywhere, so only a catalogue's reach is worth working out for every pair. */
    private Reach transitReach(int from, int to) {
        return physics.transponder().hasCatalogue() ? reach(from, to) : anywhere;
    }

    /** A reward for each of a node's lightpaths, and the bound that it gives for the node's pairs. */
    private record Reward(double eachW, double boundW) {}

    /** A reward draws the number of lightpaths up to what is needed; a charge, down to the cap. */
    private Reward reward(PairCosts tried, List<PairReach> own, int needed, int cap) {
        Choice free = total(tried, own, 0);

        boolean tooFew = free.lightpaths() < needed;
        int count = tooFew ? needed : cap;
        double lowW = tooFew ? 0 : -tried.detourPrice * physics.transponder().capacityGbps();
        double highW = tooFew ? tried.transitLightpathW(anywhere) : 0;
        Reward best = new Reward(0, free.watts());
        for (int round = 0; round < BISECTIONS && (tooFew || free.lightpaths() > cap); round++) {
            double rewardW = (lowW + highW) / 2;
            Choice choice = total(tried, own, rewardW);
            if (choice.watts() + rewardW * count > best.boundW) {
                best = new Reward(rewardW, choice.watts() + rewardW * count);
            }
            if (choice.lightpaths() < count) {
                lowW = rewardW;
            } else {
                highW = rewardW;
            }
        }
        return best;
    }

    private static Choice total(PairCosts tried, List<PairReach> some, double rewardW) {
        long lightpaths = 0;
        double watts = 0;
        for (PairReach both : some) {
            Choice choice = tried.cheapest(both, rewardW);
            lightpaths += choice.lightpaths();
            watts += choice.watts();
        }
        return new Choice(lightpaths, watts);
    }

    /** How the bound would rise if a pair's routes were noisier than its quietest. */
    LongRoutes.Surcharge surcharge(RouteNoise noise) {
        Map<Integer, Reach> reaches = new HashMap<>();
        double[] quietestW = pairs.stream()
                .mapToDouble(both -> costs.cheapest(both, 0).watts())
                .toArray();
        return (pair, step) -> {
            PairReach both = pairs.get(pair);
            if (both.pinnedCount() > 0) {
                return 0;
            }
            Reach reach = reaches.computeIfAbsent(
                    step,
                    key -> prices.reach(
                            signal -> noise.leastNoise(step, signal) <= SLACK * physics.bearableNoise(signal.mode())));
            // A twin's route is the same one backwards, but its noise may differ.
            PairReach noisier = new PairReach(both.pair(), reach, both.twin(), both.twinReach());
            return costs.cheapest(noisier, 0).watts() - quietestW[pair];
        };
    }

    /** How the bound would rise if pairs had to pay for their spectrum. */
    SpectrumCosts spectrumCosts() {
        double[] perGhz = prices.spectrumPrices();
        double[][] extraW = new double[pairs.size()][perGhz.length];
        for (int price = 1; price < perGhz.length; price++) {
            PairCosts charged = new PairCosts(prices, costs.carriage, price);
            for (int k = 0; k < extraW.length; k++) {
                PairReach both = pairs.get(k);
                double leastGhz = prices.ghzPerGbps()
                        * (both.pair().loadGbps() + both.twin().loadGbps())
                        / 2;
                extraW[k][price] = charged.cheapest(both, 0).watts()
                        + perGhz[price] * leastGhz
                        - costs.cheapest(both, 0).watts();
            }
        }
        return new SpectrumCosts(
                standbyW + total(costs, pairs, 0).watts(),
                pairs.stream().map(PairReach::pair).toList(),
                perGhz,
                extraW);
    }
}
