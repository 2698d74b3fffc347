package io.wattpath.planner.bound;

import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /**
     * One mode's signals, from the narrowest to the widest that is of use.
     *
     * @param best for each price, the signal whose net cost is least
     */
    private record Family(Signal narrowest, Signal widest, List<Signal> best) {}

    private final Transponder transponder;
    private final double groomingWPerGbps;
    private final double gbpsPerGhz;
    private final double[] carriagePrices;
    private final double[] prices;
    private final List<Family> families = new ArrayList<>();

    DualPrices(Physics physics) {
        transponder = physics.transponder();
        groomingWPerGbps = physics.groomingWPerGbps();
        List<Signal> widest = transponder.modes().stream()
                .map(mode -> transponder.narrowest(mode, transponder.capacityGbps(mode)))
                .toList();
        gbpsPerGhz =
                widest.stream().mapToDouble(DualPrices::mostGbpsPerGhz).max().orElseThrow();
        // A shade under the fewest watts for each Gb/s of any signal, so that no lightpath's net cost is negative.
        double dearestCarriage = (1 - 1e-9)
                * widest.stream()
                        .map(signal -> least(signal, each -> each.watts() / each.capacityGbps()))
                        .mapToDouble(signal -> signal.watts() / signal.capacityGbps())
                        .min()
                        .orElseThrow();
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
        for (Signal full : widest) {
            List<Signal> best = Arrays.stream(prices)
                    .mapToObj(price -> least(full, signal -> netW(signal, price)))
                    .toList();
            families.add(new Family(transponder.narrowest(full.mode(), 0), full, best));
        }
    }

    /** The prices to try for carrying a Gb/s of another pair's traffic. The first is 0. */
    double[] carriagePrices() {
        return carriagePrices;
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

    /** No signal carries more in a GHz of its slot. */
    double gbpsPerGhz() {
        return gbpsPerGhz;
    }

    /** For each price, the least net cost of a signal that works; infinite if none does. */
    double[] netCostsW(Predicate<Signal> works) {
        double[] costs = new double[prices.length];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        for (Family family : families) {
            if (!works.test(family.narrowest())) {
                continue;
            }
            Signal limit = works.test(family.widest())
                    ? family.widest()
                    : first(family.widest(), signal -> !works.test(wider(signal)));
            for (int i = 0; i < prices.length; i++) {
                Signal best = family.best().get(i);
                costs[i] = Math.min(costs[i], netW(best.subcarriers() < limit.subcarriers() ? best : limit, prices[i]));
            }
        }
        return costs;
    }

    private static double netW(Signal signal, double price) {
        return signal.watts() - price * signal.capacityGbps();
    }

    /** Rounding up to the grid can waste more at the widest than elsewhere, so an OFDM slot is taken as no wider than its signal. */
    private static double mostGbpsPerGhz(Signal signal) {
        return signal.mode() instanceof Mode.Ofdm ofdm ? ofdm.gbpsPerGhz() : signal.capacityGbps() / signal.slotGhz();
    }

    /** Minimises a cost that first falls and then rises with width. */
    private Signal least(Signal widest, ToDoubleFunction<Signal> cost) {
        return first(widest, signal -> cost.applyAsDouble(wider(signal)) >= cost.applyAsDouble(signal));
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
