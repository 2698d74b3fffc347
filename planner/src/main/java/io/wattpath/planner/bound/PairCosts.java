package io.wattpath.planner.bound;

import io.wattpath.planner.bound.DualPrices.Reach;
import io.wattpath.planner.bound.Traffic.NodePair;

/**
 * What a node pair costs at least, at one price for carriage and one for spectrum. It chooses how many lightpaths of
 * its own it has, and pays a detour price for the rest of its traffic. Pairs are tied to each other only by prices.
 */
final class PairCosts {
    /** A pair and its twin, each with the signals that could work for it. */
    record PairReach(NodePair pair, Reach reach, NodePair twin, Reach twinReach) {
        int pinnedCount() {
            return Math.max(pair.pinned().size(), twin.pinned().size());
        }
    }

    /** A number of lightpaths, and the least that it costs. */
    record Choice(long lightpaths, double watts) {
        Choice orCheaper(Choice other) {
            return other.watts < watts ? other : this;
        }
    }

    final double carriage;
    final double detourPrice;
    private final DualPrices prices;
    private final int spectrumPrice;
    private final int lowest;
    private final int highest;

    PairCosts(DualPrices prices, double carriage, int spectrumPrice) {
        this.prices = prices;
        this.carriage = carriage;
        this.spectrumPrice = spectrumPrice;
        detourPrice = prices.detourPrice(carriage);
        lowest = prices.index(carriage);
        highest = prices.index(detourPrice);
    }

    /** The least that a lightpath costs which carries only other pairs' traffic. */
    double transitLightpathW(Reach reach) {
        return reach.netCostsW(spectrumPrice)[lowest];
    }

    /** @param rewardW is taken off for each lightpath */
    Choice cheapest(PairReach both, double rewardW) {
        return both.pinnedCount() > 0
                ? cheapestLit(both, rewardW)
                : new Choice(0, unlitW(both)).orCheaper(cheapestLit(both, rewardW));
    }

    /** With no lightpath of its own. */
    double unlitW(PairReach both) {
        return detourPrice * (both.pair.loadGbps() + both.twin.loadGbps()) / 2;
    }

    /** With at least one lightpath; infinite out of reach. From two on, the cost is convex in their number. */
    Choice cheapestLit(PairReach both, double rewardW) {
        long least = Math.max(1, both.pinnedCount());
        long low = least + 1;
        long high = low;
        while (falls(both, high, rewardW)) {
            low = high + 1;
            high *= 2;
        }
        while (low < high) {
            long middle = (low + high) / 2;
            if (falls(both, middle, rewardW)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return choice(both, least, rewardW).orCheaper(choice(both, high, rewardW));
    }

    private boolean falls(PairReach both, long count, double rewardW) {
        return choice(both, count + 1, rewardW).watts()
                < choice(both, count, rewardW).watts();
    }

    /** Twins have equally many lightpaths, so each answers for half of what the two cost. */
    private Choice choice(PairReach both, long count, double rewardW) {
        double ownW = watts(both.pair, both.reach, count);
        double twinW = both.twin.from() == both.pair.from() ? ownW : watts(both.twin, both.twinReach, count);
        return new Choice(count, (ownW + twinW) / 2 - rewardW * count);
    }

    private double watts(NodePair pair, Reach reach, long count) {
        double detouredGbps = count == 1 ? pair.backupGbps() : 0; // a flow and its backup share no lightpath
        double gbps = pair.loadGbps() - detouredGbps;
        double pinnedW = 0;
        for (int k = 0; k < pair.pinned().size(); k++) {
            pinnedW += prices.costW(pair.pinned().get(k), spectrumPrice);
            gbps -= pair.pinned().get(k).capacityGbps();
        }
        long added = count - pair.pinned().size();
        double[] netCostsW = reach.netCostsW(spectrumPrice);
        double watts = 0;
        for (int i = lowest; i <= highest; i++) {
            double atPrice = pinnedW + (added == 0 ? 0 : added * netCostsW[i]) + prices.price(i) * gbps;
            watts = atPrice > watts ? atPrice : watts;
        }
        return watts + detourPrice * detouredGbps;
    }
}
