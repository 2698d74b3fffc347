package io.wattpath.planner.forecast;

import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far above its forecast each demand is provided for. Every lightpath gets the same number of standard errors, which
 * loses the least traffic for the capacity spent. Demands that share a lightpath seldom peak together, so each of them
 * needs less.
 */
final class Headroom {
    private static final double MOST_ERRORS = 6;
    private static final double STEP = 0.005;

    private final Map<String, Expected> expected;
    private final Map<String, Double> ownShares;
    private final double standardErrors;

    /**
     * @param lit says which demands share lightpaths; without it none is taken to
     * @param risk the share of the traffic that is expected above its rate, if errors are normal
     */
    Headroom(Map<String, Expected> expected, @Nullable Plan lit, double risk) {
        this.expected = expected;
        ownShares = lit == null ? Map.of() : ownShares(lit);
        double gbps = 0;
        double errorGbps = 0;
        for (Map.Entry<String, Expected> demand : expected.entrySet()) {
            gbps += demand.getValue().gbps();
            errorGbps += demand.getValue().gbps() * error(demand.getKey());
        }
        standardErrors = errorGbps == 0 ? 0 : standardErrorsFor(risk * gbps / errorGbps);
    }

    /** The headroom of a demand, as a share of its forecast. */
    double share(String demand) {
        return StrictMath.expm1(standardErrors * error(demand));
    }

    private double error(String demand) {
        Expected forecast = expected.get(demand);
        return forecast == null ? 0 : forecast.error(ownShares.getOrDefault(demand, 1.0));
    }

    /**
     * Independent errors add in squares, so a lightpath needs only part of the sum of its demands' errors. This is that
     * part for each demand, on the lightpath where it is greatest.
     */
    private Map<String, Double> ownShares(Plan lit) {
        Map<String, Map<String, Double>> errorsGbps = new HashMap<>();
        for (Flow flow : lit.flows()) {
            Expected forecast = expected.get(flow.demand());
            if (forecast != null && flow.gbps() * forecast.ownError() > 0) {
                for (String lightpath : flow.ridden()) {
                    errorsGbps
                            .computeIfAbsent(lightpath, id -> new HashMap<>())
                            .merge(flow.demand(), flow.gbps() * forecast.ownError(), Double::sum);
                }
            }
        }
        Map<String, Double> shares = new HashMap<>();
        for (Map<String, Double> riders : errorsGbps.values()) {
            double sum = riders.values().stream().mapToDouble(error -> error).sum();
            double squares =
                    riders.values().stream().mapToDouble(error -> error * error).sum();
            riders.keySet().forEach(demand -> shares.merge(demand, Math.sqrt(squares) / sum, Math::max));
        }
        return shares;
    }

    /** The z that a standard normal variable exceeds by {@code excess} on average, from integrating its tail twice. */
    static double standardErrorsFor(double excess) {
        double z = MOST_ERRORS;
        for (double tail = 0, loss = 0; z > 0 && loss < excess; z -= STEP) {
            double middle = z - STEP / 2;
            double slice = STEP * StrictMath.exp(-middle * middle / 2) / Math.sqrt(2 * Math.PI);
            loss += STEP * (tail + slice / 2);
            tail += slice;
        }
        return Math.max(0, z);
    }
}
