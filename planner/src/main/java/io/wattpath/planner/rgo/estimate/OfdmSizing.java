package io.wattpath.planner.rgo.estimate;

import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import org.jspecify.annotations.Nullable;

/**
 * Sizes the paper's transponders. Their watts are convex in the load, so a load is split evenly. The price is the
 * expectation over the noise that neighbours may add, which also smooths the steps between modes for the search.
 */
final class OfdmSizing extends Sizing {
    private final double idleW;

    OfdmSizing(ModeTable table, double[] xci, double[] signalsGhz, XciRange xciRange) {
        super(table, xci, signalsGhz, xciRange);
        idleW = idleW();
    }

    @Override
    public @Nullable Split split(Route route, double gbps, double lighterGbps) {
        int fewest = Math.max(1, (int) Math.ceil((gbps - Transponder.SLACK_GBPS) / table.topGbps()));
        Split best = null;
        for (int count = fewest; count <= fewest / RoutingProblem.LEAST_USEFUL_LOAD; count += Math.max(1, count / 4)) {
            Split split = evenly(route, count, gbps / count, lighterGbps / count);
            if (split == null) {
                if (count == fewest && cheapest(route, 0, 0) == null) {
                    break;
                }
                continue;
            }
            double cost = split.watts() + split.riskW();
            if (best != null && cost >= best.watts() + best.riskW()) {
                break;
            }
            best = split;
            // Narrower signals pay for one more transponder only where width dominates the watts.
            if (cost < 2.5 * count * idleW) {
                break;
            }
        }
        return best;
    }

    @Override
    public @Nullable Mode mode(Route route, double gbps) {
        Split split = evenly(route, 1, gbps, 0);
        return split == null ? null : split.mode();
    }

    @Override
    public double fullGbps(Route route) {
        for (double tolerance : new double[] {xciRange.high(), 0}) {
            for (int step = ModeTable.STEPS; step > 0; step--) {
                if (cheapest(route, step, tolerance) != null) {
                    return table.gbpsAt(step);
                }
            }
        }
        return 0;
    }

    private @Nullable Split evenly(Route route, int count, double eachGbps, double lighterGbps) {
        double step = table.stepOf(eachGbps);
        double lighterStep = duplex ? table.stepOf(lighterGbps) : 0;
        int stepNow = (int) Math.ceil(step - 1e-9);
        ModeTable.Entry[] entries = table.at(stepNow);
        int stepGrown =
                xciRange.growth() == 0 ? stepNow : (int) Math.ceil(table.stepOf(eachGbps * (1 + xciRange.growth())));
        if (stepGrown != stepNow && cheapest(route, stepGrown, xciRange.high()) != null) {
            entries = table.at(stepGrown);
        }
        double covered = 0;
        double watts = 0;
        double slotGhz = 0;
        double lastW = 0;
        ModeTable.Entry last = null;
        ModeTable.Entry median = null;
        for (int i = 0; i < entries.length && covered < 1; i++) {
            ModeTable.Entry entry = entries[i];
            double tolerance = tolerance(route, entry);
            double chance = xciRange.chance(tolerance);
            if (tolerance < 0 || chance < covered) {
                continue;
            }
            last = entry;
            lastW = table.watts(entry.modeIndex(), step) + (duplex ? table.watts(entry.modeIndex(), lighterStep) : 0);
            watts += (chance - covered) * lastW;
            slotGhz += (chance - covered) * entry.signal().slotGhz();
            covered = chance;
            if (median == null && covered >= 0.5) {
                median = entry;
            }
        }
        if (last == null || (median == null && xciRange.strict())) {
            return null;
        }
        double risk = 1 - covered;
        Mode mode = (median != null ? median : last).signal().mode();
        return new Split(
                count,
                mode,
                eachGbps,
                mode,
                count * (watts + risk * lastW),
                count * risk * failureW(lastW, eachGbps + lighterGbps),
                count * (slotGhz + risk * last.signal().slotGhz()),
                count * table.topGbps());
    }

    private ModeTable.@Nullable Entry cheapest(Route route, int step, double tolerance) {
        for (ModeTable.Entry entry : table.at(step)) {
            if (tolerance(route, entry) >= tolerance) {
                return entry;
            }
        }
        return null;
    }
}
