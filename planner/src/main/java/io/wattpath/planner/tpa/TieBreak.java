package io.wattpath.planner.tpa;

import io.wattpath.planner.tpa.program.Goal;
import io.wattpath.planner.tpa.program.Goal.Centers;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.program.TpaProgram;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.ModeOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Watts do not depend on launch power or frequency, so many settings tie. This picks the one with the best margins. */
public enum TieBreak {
    /** Lowers the sum of (threshold / SNR)². */
    BY_SUM(Goal.Aim.SUM_OF_MARGINS),

    /** Raises the worst margin, and then does the same. */
    WORST_FIRST(Goal.Aim.WORST_MARGIN_FIRST);

    /** Whether centres are where RGO put them. Those that were moved are drawn back. */
    public enum Placement {
        AT_HOME,
        MOVED
    }

    /** A price of shortfall that no gain in margin can pay. */
    private static final double FORBIDDING_W = 500;

    /** Least powers are far from the best margins, so the search starts at this share of the flat density or more. */
    private static final double QUIETEST_START = 0.5;

    /** Another mode must gain this many nepers to be worth its spectrum. */
    private static final double LEAST_GAIN = 0.02;

    /** About what other powers and centres may yet add to the worst margin, in nepers. */
    private static final double POWER_GAIN = 0.25;

    private final Goal.Aim aim;

    TieBreak(Goal.Aim aim) {
        this.aim = aim;
    }

    /** Takes and leaves a job that meets every threshold. */
    public void run(ProgramRunner runner, Placement placement) {
        if (runner.interference().lightpaths.stream().allMatch(lightpath -> lightpath.held)) {
            return;
        }
        if (this == WORST_FIRST) {
            raiseWorstMargin(runner);
        } else if (placement == Placement.AT_HOME || !attempt(runner, () -> solve(runner, Centers.FREE))) {
            attempt(runner, () -> solve(runner, Centers.FIXED));
        }
    }

    /** Modes of equal watts and all centres are free to serve the worst margin. */
    private void raiseWorstMargin(ProgramRunner runner) {
        // The least powers, which earlier steps may leave, do not show which lightpaths are the worst.
        attempt(runner, () -> solve(runner, Centers.FIXED));
        attempt(runner, runner.worstLogMargin() - TpaProgram.SAFETY, () -> {
            if (lowerWorstThresholds(runner)) {
                solve(runner, Centers.FIXED);
            }
        });
        if (runner.distanceHelps()) {
            attempt(runner, runner.worstLogMargin() - TpaProgram.SAFETY, () -> {
                runner.spread();
                solve(runner, Centers.FREE);
                if (runner.ordered.physics.band().onGrid()) {
                    solve(runner, Centers.FIXED); // centres that were snapped to the grid call for other powers
                }
            });
        }
    }

    /** Keeps a change only if it leaves the job valid. */
    private static boolean attempt(ProgramRunner runner, Runnable change) {
        return attempt(runner, Double.NEGATIVE_INFINITY, change);
    }

    /** The same, and with no margin under a floor in nepers. */
    private static boolean attempt(ProgramRunner runner, double floor, Runnable change) {
        Runnable undo = runner.ordered.checkpoint();
        change.run();
        if (runner.valid() && runner.worstLogMargin() >= floor) {
            return true;
        }
        undo.run();
        runner.refresh();
        return false;
    }

    private void solve(ProgramRunner runner, Centers centers) {
        for (DirectedLightpath lightpath : runner.interference().lightpaths) {
            if (!lightpath.held) {
                lightpath.launch(Math.max(lightpath.densityMwPerGhz, QUIETEST_START * lightpath.flatDensityMwPerGhz()));
            }
        }
        runner.refresh();
        runner.settle(new Goal(Map.of(), centers, aim, channel -> FORBIDDING_W));
    }

    /**
     * Gives the channels with the least margin, worst first, the mode of no more watts that has most. It stops at
     * the margin that one of them cannot pass, since a wider slot for any other would gain the worst margin nothing. True
     * if any mode changed.
     */
    private static boolean lowerWorstThresholds(ProgramRunner runner) {
        List<Channel> channels = runner.ordered.lit();
        double[] margins = new double[runner.ordered.channels.size()];
        channels.forEach(
                channel -> margins[channel.index] = runner.interference().logMargin(channel));
        channels.sort(Comparator.comparingDouble(channel -> margins[channel.index]));
        boolean any = false;
        double reachable = Double.POSITIVE_INFINITY;
        for (Channel channel : channels) {
            if (margins[channel.index] >= reachable) {
                break;
            }
            double before = Channel.logMarginAlone(channel.option(), channel.lightpaths);
            double gain = 0;
            for (ModeOption option : channel.options) {
                double more = Channel.logMarginAlone(option, channel.lightpaths) - before;
                if (channel.movable()
                        && option.watts() <= channel.option().watts()
                        && more > gain + LEAST_GAIN
                        && runner.spectrum().fits(channel, option)) {
                    runner.spectrum().choose(channel, option);
                    gain = more;
                    any = true;
                }
            }
            reachable = Math.min(reachable, margins[channel.index] + gain + POWER_GAIN);
        }
        return any;
    }
}
