package io.wattpath.planner.bound;

import io.wattpath.planner.bound.Traffic.NodePair;
import io.wattpath.planner.check.Distances;
import io.wattpath.planner.physics.Physics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Bounds the watts of transponders and grooming together. Each pair chooses how many lightpaths of its own it has,
 * and pays a detour price for the rest of its traffic. Pairs are tied to each other only by prices.
 */
final class TransponderBound {
    private static final int BISECTIONS = 14;

    /** A pair with the net costs of its lightpaths, and the pair whose number of lightpaths it must match. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Priced(NodePair pair, NodePair twin, double[] netCostsW) {}

    /** A number of lightpaths, and the least that it costs. */
    private record Choice(long lightpaths, double watts) {
        Choice orCheaper(Choice other) {
            return other.watts < watts ? other : this;
        }
    }

    private final Physics physics;
    private final DualPrices tariff;
    private final List<Priced> pairs = new ArrayList<>();
    private final double[] anyNetCostsW;

    TransponderBound(Physics physics, DualPrices tariff, Traffic traffic, Distances hops) {
        this.physics = physics;
        this.tariff = tariff;
        anyNetCostsW = tariff.netCostsW(signal -> true);
        Reach reach = new Reach(physics, hops);
        for (NodePair pair : traffic.pairs()) {
            NodePair twin = physics.parameters().duplex() ? traffic.opposite(pair) : pair;
            pairs.add(new Priced(pair, twin, tariff.netCostsW(reach.between(pair.from(), pair.to()))));
        }
    }

    double watts() {
        Market best = null;
        double bestW = Double.NEGATIVE_INFINITY;
        for (double carriage : tariff.carriagePrices()) {
            Market market = new Market(carriage);
            double watts = market.total(pairs, 0).watts();
            if (watts > bestW) {
                best = market;
                bestW = watts;
            }
        }
        for (Market market : List.of(Objects.requireNonNull(best), new Market(0))) {
            bestW = Math.max(bestW, Math.max(market.byNode(NodePair::from), market.byNode(NodePair::to)));
        }
        return bestW;
    }

    /** The pairs' choices at one carriage price. */
    private final class Market {
        private final int lowest;
        private final int highest;
        private final double detourPrice;

        Market(double carriage) {
            detourPrice = tariff.detourPrice(carriage);
            lowest = tariff.index(carriage);
            highest = tariff.index(detourPrice);
        }

        /** The bound with each node's number of transmitters, or of receivers, held within its limits. */
        double byNode(Function<NodePair, Integer> end) {
            return pairs.stream()
                    .collect(Collectors.groupingBy(
                            priced -> end.apply(priced.pair()), TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .mapToDouble(this::atNode)
                    .sum();
        }

        /** A reward for each lightpath draws their number up to what is needed; a charge, down to the cap. */
        private double atNode(List<Priced> own) {
            double capacityGbps = physics.transponder().capacityGbps();
            int needed = Math.max(
                    Traffic.carriersNeeded(own.stream().map(Priced::pair).toList(), capacityGbps),
                    Traffic.carriersNeeded(own.stream().map(Priced::twin).toList(), capacityGbps));
            int cap = physics.parameters().transpondersPerNode();
            Choice free = total(own, 0);
            if (free.lightpaths() < needed) {
                return Math.max(free.watts(), held(own, needed, 0, anyNetCostsW[lowest]));
            }
            if (free.lightpaths() > cap) {
                return Math.max(free.watts(), held(own, cap, -detourPrice * capacityGbps, 0));
            }
            return free.watts();
        }

        private double held(List<Priced> own, int count, double lowW, double highW) {
            double bestW = 0;
            for (int round = 0; round < BISECTIONS; round++) {
                double rewardW = (lowW + highW) / 2;
                Choice choice = total(own, rewardW);
                bestW = Math.max(bestW, choice.watts() + rewardW * count);
                if (choice.lightpaths() < count) {
                    lowW = rewardW;
                } else {
                    highW = rewardW;
                }
            }
            return bestW;
        }

        Choice total(List<Priced> some, double rewardW) {
            long lightpaths = 0;
            double watts = 0;
            for (Priced priced : some) {
                Choice choice = cheapest(priced, rewardW);
                lightpaths += choice.lightpaths();
                watts += choice.watts();
            }
            return new Choice(lightpaths, watts);
        }

        /** From two lightpaths on, the cost is convex in their number. */
        private Choice cheapest(Priced priced, double rewardW) {
            Choice none = new Choice(
                    0, detourPrice * (priced.pair().loadGbps() + priced.twin().loadGbps()) / 2);
            if (Double.isInfinite(priced.netCostsW()[lowest])) {
                return none;
            }
            long low = 2;
            long high = 2;
            while (falls(priced, high, rewardW)) {
                low = high + 1;
                high *= 2;
            }
            while (low < high) {
                long middle = (low + high) / 2;
                if (falls(priced, middle, rewardW)) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return none.orCheaper(choice(priced, 1, rewardW)).orCheaper(choice(priced, high, rewardW));
        }

        private boolean falls(Priced priced, long count, double rewardW) {
            return choice(priced, count + 1, rewardW).watts()
                    < choice(priced, count, rewardW).watts();
        }

        /** Twins have equally many lightpaths, so each answers for half of what the two cost. */
        private Choice choice(Priced priced, long count, double rewardW) {
            double bothW =
                    watts(priced.pair(), priced.netCostsW(), count) + watts(priced.twin(), priced.netCostsW(), count);
            return new Choice(count, bothW / 2 - rewardW * count);
        }

        private double watts(NodePair pair, double[] netCostsW, long count) {
            double detouredGbps = count == 1 ? pair.backupGbps() : 0; // a flow and its backup share no lightpath
            double gbps = pair.loadGbps() - detouredGbps;
            double watts = 0;
            for (int i = lowest; i <= highest; i++) {
                double atPrice = count * netCostsW[i] + tariff.price(i) * gbps;
                watts = atPrice > watts ? atPrice : watts;
            }
            return watts + detourPrice * detouredGbps;
        }
    }
}
