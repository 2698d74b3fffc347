package io.wattpath.planner.tpa;

import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.program.TpaProgram;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.ModeOption;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Wins back what rounding gave away. A channel that was rounded to a lower threshold needs less power, which may let its
 * neighbours take cheaper modes after all. They are tried in order of watts saved for each neper of SNR.
 */
final class Promotion {
    private static final int MOST_PASSES = 2;

    private record Upgrade(Channel channel, ModeOption option, double wattsPerNeper) {}

    private Promotion() {}

    /**
     * Takes and leaves a job that meets every threshold, and never raises its watts.
     *
     * @param mostChanges the changes of power after which the trial of one mode gives up
     * @param repair makes the job meet every threshold again
     */
    static void run(ProgramRunner runner, int mostChanges, Runnable repair) {
        OrderedLightpaths ordered = runner.ordered;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Runnable undo = ordered.checkpoint();
            double watts = ordered.watts();
            int litCount = ordered.lit().size();
            if (!promote(runner, mostChanges)) {
                return;
            }
            repair.run();
            if (ordered.watts() >= watts || ordered.lit().size() < litCount) {
                undo.run();
                runner.rebuild();
                return;
            }
        }
    }

    /** True if any mode changed. Neighbours' noise is only estimated for the new widths, so a repair must follow. */
    private static boolean promote(ProgramRunner runner, int mostChanges) {
        List<Upgrade> steps = steps(runner);
        if (steps.isEmpty()) {
            return false;
        }
        PowerControl powers = new PowerControl(runner).lowered();
        // Powers only rise from here on, so a threshold that a channel has missed once stays out of its reach.
        double[] missedLogSnr = new double[runner.ordered.channels.size()];
        Arrays.fill(missedLogSnr, Double.POSITIVE_INFINITY);
        boolean any = false;
        for (Upgrade step : steps) {
            if (step.option.watts() < step.channel.option().watts()
                    && step.option.logSnr() < missedLogSnr[step.channel.index]
                    && runner.spectrum().fits(step.channel, step.option)) {
                if (powers.tryMode(step.channel, step.option, mostChanges)) {
                    runner.spectrum().invalidate(step.channel);
                    any = true;
                } else {
                    missedLogSnr[step.channel.index] = step.option.logSnr();
                }
            }
        }
        powers.apply();
        runner.refresh();
        return any;
    }

    private static List<Upgrade> steps(ProgramRunner runner) {
        List<Upgrade> steps = new ArrayList<>();
        for (Channel channel : runner.ordered.lit()) {
            ModeOption present = channel.option();
            for (ModeOption option : channel.options) {
                if (channel.movable() && option.watts() < present.watts()) {
                    double nepers = Math.max(option.logSnr() - present.logSnr(), TpaProgram.SAFETY);
                    steps.add(new Upgrade(channel, option, (present.watts() - option.watts()) / nepers));
                }
            }
        }
        steps.sort(Comparator.comparingDouble(step -> -step.wattsPerNeper));
        return steps;
    }
}
