package io.wattpath.planner.tpa;

import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import java.util.List;

/**
 * {@link TieBreak} for a crowded job, by coordinate descent on the launch powers. It lowers the sum of (noise / budget)²
 * with a barrier at each budget, and no step takes more than a share of anybody's margin. So it stays valid where some
 * lightpaths have next to no room, which is where a convex program leaves a few just short.
 */
final class MarginAscent {
    private static final int SWEEPS = 24;
    private static final double BARRIER = 0.01;

    /** The share of a neighbour's spare noise that one step may take, and of the lightpath's own. */
    private static final double TAKEN = 0.25;

    /** Each goes this share of the way that is left back to the start, should caps or distant neighbours call for it. */
    private static final double[] BACK_STEPS = {0.1, 0.3, 0.6, 1};

    private MarginAscent() {}

    /** Takes and leaves a job that meets every threshold. */
    static void run(ProgramRunner runner) {
        List<DirectedLightpath> lightpaths = runner.interference().lightpaths;
        if (lightpaths.stream().noneMatch(DirectedLightpath::steerable)) {
            return;
        }
        OrderedLightpaths.Powers start = runner.ordered.powers();
        PowerControl powers = new PowerControl(runner);
        double[] prices = new double[lightpaths.size()];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            runner.throwIfCancelled();
            for (int k = 0; k < prices.length; k++) {
                prices[k] = price(powers, k, lightpaths.get(k));
            }
            for (int k = 0; k < prices.length; k++) {
                if (lightpaths.get(k).steerable()) {
                    prices[k] = price(powers, k, lightpaths.get(k));
                    powers.approachCheapest(k, prices, TAKEN);
                    prices[k] = price(powers, k, lightpaths.get(k));
                }
            }
        }
        powers.apply();
        runner.refresh();
        for (int step = 0; step < BACK_STEPS.length && !runner.valid(); step++) {
            start.approach(BACK_STEPS[step]);
            runner.refresh();
        }
    }

    /** The objective's slope by a lightpath's noise. */
    private static double price(PowerControl powers, int k, DirectedLightpath lightpath) {
        double budget = lightpath.noiseBudget();
        double spareShare = Math.max(1e-4, Math.min(1, powers.spare(k) / budget));
        return (2 * (1 - spareShare) + BARRIER / spareShare) / budget;
    }
}
