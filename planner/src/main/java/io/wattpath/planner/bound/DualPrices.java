package io.wattpath.planner.bound;

import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Prices for capacity, in watts for each Gb/s, and what a lightpath costs at least once its capacity is credited at
 * each of them. Any list of prices gives a valid bound; a finer one gives a tighter bound.
 */
final class DualPrices {
    private static final int STEPS = 20;
    private static final int[] CARRIAGE_STEPS = {0, 3, 5, 7, 10, 14, STEPS};

    /** The prices of spectrum, in watts of the cheapest signal for each GHz of the narrowest. */
    private static final double[] SPECTRUM_STEPS = {0, 0.1, 0.3, 1, 3, 10};

    /**
     * One mode's signals, from the narrowest to the widest that is of use.
     *
     * @param best by spectrum price and then by capacity price, the signal whose net cost is least; found when needed
     */
    private record Family(Signal narrowest, Signal widest, Map<Integer, List<Signal>> best) {}

    private final Transponder transponder;
    private final double groomingWPerGbps;
    private final double guardGhz;
    private final double creditW;
    private final double ghzPerGbps;
    private final double[] spectrumPrices;
    private final double[] carriagePrices;
    private final double[] prices;
    private final List<Family> families = new ArrayList<>();
    private final Map<List<Integer>, Reach> reaches = new HashMap<>();

    /** @param creditW is taken off every signal's watts, and must be less than any of them */
    DualPrices(Physics physics, double creditW) {
        transponder = physics.transponder();
        groomingWPerGbps = physics.groomingWPerGbps();
        guardGhz = physics.parameters().guardGhz();
        this.creditW = creditW;
        double leastGhzPerGbps = Double.POSITIVE_INFINITY;
        double leastWPerGbps = Double.POSITIVE_INFINITY;
        double narrowestGhz = Double.POSITIVE_INFINITY;
        for (Mode mode : transponder.modes()) {
            Family family = new Family(
                    transponder.narrowest(mode, 0),
                    transponder.narrowest(mode, transponder.capacityGbps(mode)),
                    new HashMap<>());
            families.add(family);
            leastGhzPerGbps =
                    Math.min(leastGhzPerGbps, leastOf(family, signal -> slotGhz(signal) / signal.capacityGbps()));
            leastWPerGbps = Math.min(
                    leastWPerGbps, leastOf(family, signal -> (signal.watts() - creditW) / signal.capacityGbps()));
            narrowestGhz = Math.min(narrowestGhz, slotGhz(family.narrowest));
        }
        ghzPerGbps = leastGhzPerGbps;
        double spectrumUnit =
                cheapestW(transponder) / Math.max(narrowestGhz, transponder.capacityGbps() * ghzPerGbps / 3);
        spectrumPrices =
                Arrays.stream(SPECTRUM_STEPS).map(step -> step * spectrumUnit).toArray();
        // A shade under the fewest watts for each Gb/s of any signal, so that no lightpath's net cost is negative.
        double dearestCarriage = (1 - 1e-9) * leastWPerGbps;
        double step = dearestCarriage / STEPS;
        carriagePrices =
                IntStream.of(CARRIAGE_STEPS).mapToDouble(count -> count * step).toArray();
        Set<Double> all = new TreeSet<>();
        for (int count = 0; count <= STEPS; count++) {
            all.add(count * step);
            all.add(dearestCarriage + (dearestCarriage + groomingWPerGbps) * count * count / (STEPS * STEPS));
        }
        Arrays.stream(carriagePrices).forEach(carriage -> all.add(detourPrice(carriage)));
        prices = all.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** No signal draws less. */
    static double cheapestW(Transponder transponder) {
        return transponder.options(0).get(0).watts();
    }

    /** The prices to try for carrying a Gb/s of another pair's traffic. The first is 0. */
    double[] carriagePrices() {
        return carriagePrices;
    }

    /** The prices to try for a GHz, rising from 0. */
    double[] spectrumPrices() {
        return spectrumPrices;
    }

    /** What a Gb/s pays that rides two lightpaths or more. */
    double detourPrice(double carriage) {
        return groomingWPerGbps + 2 * carriage;
    }

    double price(int index) {
        return prices[index];
    }

    /** The place in the list of a carriage or detour price. */
    int index(double price) {
        return Arrays.binarySearch(prices, price);
    }

    /** No signal takes less spectrum for each Gb/s. */
    double ghzPerGbps() {
        return ghzPerGbps;
    }

    /** A signal's watts, with the spectrum that it takes beyond the least for its capacity at a spectrum price. */
    double costW(Signal signal, int spectrumPrice) {
        return signal.watts()
                - creditW
                + spectrumPrices[spectrumPrice] * (slotGhz(signal) - ghzPerGbps * signal.capacityGbps());
    }

    /** @param works if it refuses a signal, it must refuse all wider ones of that mode */
    Reach reach(Predicate<Signal> works) {
        List<Integer> limits = new ArrayList<>(families.size());
        for (Family family : families) {
            if (works.test(family.widest)) {
                limits.add(family.widest.subcarriers());
            } else {
                limits.add(
                        works.test(family.narrowest)
                                ? first(family.widest, signal -> !works.test(wider(signal)))
                                        .subcarriers()
                                : -1);
            }
        }
        return reaches.computeIfAbsent(limits, Reach::new);
    }

    /** The signals that could work between two nodes. Many pairs share one. */
    final class Reach {
        /** By family, the sub-carriers of the widest; -1 if none works. */
        private final List<Integer> limits;

        private final double[][] netCostsW = new double[spectrumPrices.length][];

        private Reach(List<Integer> limits) {
            this.limits = limits;
        }

        /** For each capacity price, the least net cost of a signal; infinite if there is none. */
        double[] netCostsW(int spectrumPrice) {
            if (netCostsW[spectrumPrice] == null) {
                double[] costs = new double[prices.length];
                Arrays.fill(costs, Double.POSITIVE_INFINITY);
                for (int k = 0; k < families.size(); k++) {
                    if (limits.get(k) >= 0) {
                        lower(costs, families.get(k), limits.get(k), spectrumPrice);
                    }
                }
                netCostsW[spectrumPrice] = costs;
            }
            return netCostsW[spectrumPrice];
        }
    }

    private void lower(double[] costs, Family family, int mostSubcarriers, int spectrumPrice) {
        Signal limit = transponder.signal(family.widest.mode(), mostSubcarriers);
        List<Signal> best = family.best.computeIfAbsent(spectrumPrice, key -> best(family, key));
        for (int i = 0; i < prices.length; i++) {
            Signal signal = best.get(i).subcarriers() < mostSubcarriers ? best.get(i) : limit;
            costs[i] = Math.min(costs[i], costW(signal, spectrumPrice) - prices[i] * signal.capacityGbps());
        }
    }

    /** The best signal only widens as capacity is worth more, so once it is the widest it stays so. */
    private List<Signal> best(Family family, int spectrumPrice) {
        List<Signal> best = new ArrayList<>(prices.length);
        Signal signal = family.narrowest;
        for (double price : prices) {
            if (signal.subcarriers() < family.widest.subcarriers()) {
                signal = least(family, each -> costW(each, spectrumPrice) - price * each.capacityGbps());
            }
            best.add(signal);
        }
        return best;
    }

    /** An OFDM slot is taken before it is rounded up to the grid, so that costs are convex in width. */
    private double slotGhz(Signal signal) {
        return signal.mode() instanceof Mode.Ofdm ? signal.widthGhz() + guardGhz : signal.slotGhz();
    }

    private double leastOf(Family family, ToDoubleFunction<Signal> cost) {
        return cost.applyAsDouble(least(family, cost));
    }

    /** Minimises a cost that first falls and then rises with width. */
    private Signal least(Family family, ToDoubleFunction<Signal> cost) {
        return first(family.widest, signal -> cost.applyAsDouble(wider(signal)) >= cost.applyAsDouble(signal));
    }

    /** By bisection, the narrowest signal of a mode from which on a test holds, or else the widest. */
    private Signal first(Signal widest, Predicate<Signal> test) {
        int low = Transponder.MIN_SUBCARRIERS;
        int high = widest.subcarriers();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(transponder.signal(widest.mode(), middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return transponder.signal(widest.mode(), high);
    }

    private Signal wider(Signal signal) {
        return transponder.signal(signal.mode(), signal.subcarriers() + 1);
    }
}
