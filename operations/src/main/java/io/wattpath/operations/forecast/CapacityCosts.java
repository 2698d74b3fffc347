package io.wattpath.operations.forecast;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What more capacity costs each demand in a lit plan of catalogue modules, and in what steps it comes. */
final class CapacityCosts {
    private final Map<List<String>, Double> moduleGbps = new HashMap<>();
    private final Map<String, Double> watts = new HashMap<>();
    private final Map<String, Double> gbps = new HashMap<>();
    private final double meanWattsPerGbps;

    CapacityCosts(Plan lit) {
        Map<String, Double> wattsPerGbps = new HashMap<>();
        for (Lightpath path : lit.lightpaths()) {
            Lightpath.Details details = path.details();
            if (details != null) {
                wattsPerGbps.put(path.id(), details.watts() / details.capacityGbps());
                List<String> ends = List.of(
                        path.route().get(0), path.route().get(path.route().size() - 1));
                moduleGbps.merge(ends, details.capacityGbps(), Math::max);
            }
        }
        double transitGbps = lit.flows().stream().mapToDouble(Flow::transitGbps).sum();
        double switchWattsPerGbps = transitGbps == 0 ? 0 : lit.power().groomingW() / transitGbps;
        for (Flow flow : lit.flows()) {
            double modules = flow.ridden().stream()
                    .mapToDouble(id -> wattsPerGbps.getOrDefault(id, 0.0))
                    .sum();
            watts.merge(flow.demand(), flow.gbps() * modules + flow.transitGbps() * switchWattsPerGbps, Double::sum);
            gbps.merge(flow.demand(), flow.gbps(), Double::sum);
        }
        meanWattsPerGbps = sum(watts) / sum(gbps);
    }

    /** The watts of a Gb/s of this demand, over those of the average one; 1 if it is not carried. */
    double relativeCost(Demand demand) {
        double cost = watts.getOrDefault(demand.id(), 0.0) / gbps.getOrDefault(demand.id(), 0.0) / meanWattsPerGbps;
        return cost > 0 && Double.isFinite(cost) ? cost : 1;
    }

    /** What is left of a rate once it has filled whole modules from end to end; infinite if it would fill none. */
    double beyondWholeModulesGbps(Demand demand, double rateGbps) {
        Double module = moduleGbps.get(List.of(demand.from(), demand.to()));
        return module == null || rateGbps < module ? Double.POSITIVE_INFINITY : rateGbps % module;
    }

    private static double sum(Map<String, Double> values) {
        return values.values().stream().mapToDouble(value -> value).sum();
    }
}
