package io.wattpath.operations.forecast;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far above its forecast each demand is provided for. Every lightpath gets about the same number of standard errors,
 * which loses the least traffic for the capacity spent. Demands that share a lightpath seldom peak together, so each of
 * them needs less.
 *
 * <p>Catalogue modules come whole, which shifts that balance: a small demand mostly finds room left over on its module,
 * and a large one should not light another for the last few Gb/s of its headroom. The constants for this come from
 * replays of synthetic days.
 */
final class Headroom {
    private static final double MOST_ERRORS = 6;
    private static final double STEP = 0.005;

    /** Room left over on modules takes some of the traffic above a rate, so this much more of it is allowed for. */
    private static final double LEFT_OVER = 1.8;

    /** Standard errors added for a rate that is e times the typical one, and taken off for a cost that is. */
    private static final double FOR_SIZE = 0.2;

    private static final double FOR_COST = 0.45;

    /** Headroom of up to so many standard errors is given up if that leaves only whole modules. */
    private static final double FOR_WHOLE_MODULES = 0.8;

    private final Map<String, Expected> expected;
    private final Map<String, Double> ownShares;
    private final @Nullable CapacityCosts costs;
    private final double standardErrors;
    private final double typicalGbps;

    /**
     * @param demands by id
     * @param lit says which demands share lightpaths; without it none is taken to
     * @param risk the share of the traffic that may find no room, if errors are normal
     */
    Headroom(Map<String, Demand> demands, Map<String, Expected> expected, @Nullable Plan lit, double risk) {
        this.expected = expected;
        ownShares = lit == null ? Map.of() : ownShares(demands, lit);
        boolean modules = lit != null && lit.lightpaths().stream().anyMatch(path -> path.mode() != null);
        costs = lit != null && modules ? new CapacityCosts(lit) : null;
        double gbps = 0;
        double errorGbps = 0;
        double logs = 0;
        for (Map.Entry<String, Expected> demand : expected.entrySet()) {
            double rate = demand.getValue().gbps();
            gbps += rate;
            errorGbps += rate * error(demand.getKey());
            logs += rate > 0 ? rate * StrictMath.log(rate) : 0;
        }
        standardErrors = errorGbps == 0 ? 0 : standardErrorsFor((modules ? LEFT_OVER : 1) * risk * gbps / errorGbps);
        typicalGbps = StrictMath.exp(logs / gbps);
    }

    /** What to add to the forecast of a demand. */
    double gbps(Demand demand) {
        Expected forecast = expected.get(demand.id());
        if (forecast == null || forecast.gbps() == 0) {
            return 0;
        }
        double error = error(demand.id());
        if (costs == null) {
            return forecast.gbps() * StrictMath.expm1(standardErrors * error);
        }
        double shift = FOR_SIZE * StrictMath.log(forecast.gbps() / typicalGbps)
                - FOR_COST * StrictMath.log(costs.relativeCost(demand));
        double errors = Math.max(standardErrors / 2, standardErrors + shift);
        double headroomGbps = forecast.gbps() * StrictMath.expm1(errors * error);
        double beyondGbps = costs.beyondWholeModulesGbps(demand, forecast.gbps() + headroomGbps);
        return beyondGbps < Math.min(headroomGbps, FOR_WHOLE_MODULES * error * forecast.gbps())
                ? headroomGbps - beyondGbps
                : headroomGbps;
    }

    private double error(String demand) {
        Expected forecast = expected.get(demand);
        return forecast == null ? 0 : forecast.error(ownShares.getOrDefault(demand, 1.0));
    }

    /**
     * Independent errors add in squares, so a lightpath needs only part of the sum of its demands' errors. This is that
     * part for each demand, on the lightpath where it is greatest. Demands of one pair are often measured as one, so
     * their errors are taken to add in full.
     */
    private Map<String, Double> ownShares(Map<String, Demand> demands, Plan lit) {
        Map<String, Map<List<String>, Double>> errorsGbps = new HashMap<>();
        for (Flow flow : lit.flows()) {
            Demand demand = demands.get(flow.demand());
            Expected forecast = expected.get(flow.demand());
            if (demand != null && forecast != null && flow.gbps() * forecast.ownError() > 0) {
                for (String lightpath : flow.ridden()) {
                    errorsGbps
                            .computeIfAbsent(lightpath, id -> new HashMap<>())
                            .merge(pair(demand), flow.gbps() * forecast.ownError(), Double::sum);
                }
            }
        }
        Map<List<String>, Double> byPair = new HashMap<>();
        for (Map<List<String>, Double> riders : errorsGbps.values()) {
            double sum = riders.values().stream().mapToDouble(error -> error).sum();
            double squares =
                    riders.values().stream().mapToDouble(error -> error * error).sum();
            riders.keySet().forEach(pair -> byPair.merge(pair, Math.sqrt(squares) / sum, Math::max));
        }
        Map<String, Double> shares = new HashMap<>();
        demands.forEach((id, demand) -> shares.put(id, byPair.getOrDefault(pair(demand), 1.0)));
        return shares;
    }

    private static List<String> pair(Demand demand) {
        return List.of(demand.from(), demand.to());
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
