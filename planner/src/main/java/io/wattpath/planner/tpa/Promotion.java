package io.wattpath.planner.tpa;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Wins back what rounding gave away. A channel that was rounded to a sturdier mode needs less power, which may let its
 * neighbours take cheaper modes after all. They are tried in order of watts saved for each neper of SNR.
 */
final class Promotion {
    private static final int MOST_PASSES = 2;

    private record Step(Channel channel, Option option, double wattsPerNeper) {}

    private Promotion() {}

    /** Takes and leaves a lineup that meets every threshold, and never raises its watts. */
    static void run(Workbench bench) {
        Lineup lineup = bench.lineup;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Runnable undo = lineup.checkpoint();
            double watts = lineup.watts();
            int litCount = lineup.lit().size();
            if (!promote(bench)) {
                return;
            }
            Repair.run(bench);
            if (lineup.watts() >= watts || lineup.lit().size() < litCount) {
                undo.run();
                bench.rebuild();
                return;
            }
        }
    }

    /** True if any mode changed. Neighbours' noise is only estimated for the new widths, so a repair must follow. */
    private static boolean promote(Workbench bench) {
        List<Step> steps = steps(bench);
        if (steps.isEmpty()) {
            return false;
        }
        PowerControl powers = new PowerControl(bench.lineup, bench.interference());
        boolean any = false;
        for (Step step : steps) {
            if (step.option.watts() < step.channel.option().watts()
                    && bench.spectrum().fits(step.channel, step.option)
                    && powers.tryMode(step.channel, step.option)) {
                bench.spectrum().invalidate();
                any = true;
            }
        }
        powers.apply();
        bench.refresh();
        return any;
    }

    private static List<Step> steps(Workbench bench) {
        List<Step> steps = new ArrayList<>();
        for (Channel channel : bench.lineup.lit()) {
            Option present = channel.option();
            for (Option option : channel.options) {
                if (channel.movable() && option.watts() < present.watts()) {
                    double nepers = Math.max(option.logSnr() - present.logSnr(), TpaProgram.SAFETY);
                    steps.add(new Step(channel, option, (present.watts() - option.watts()) / nepers));
                }
            }
        }
        steps.sort(Comparator.comparingDouble(step -> -step.wattsPerNeper));
        return steps;
    }
}
