package io.wattpath.planner.tpa;

import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.tpa.program.Goal;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.ModeOption;
import io.wattpath.planner.tpa.state.OutputCaps;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes every lit channel meet its threshold. While some do not, it steps their modes down, then releases the held
 * lightpaths around them, and only then leaves channels dark. Each remedy is used up by being applied, so it always ends.
 */
public final class Repair {
    /** The price of a neper of shortfall that no mode with a lower threshold can cure. */
    private static final double LAST_RESORT_W = 200;

    /** That of a frozen channel, whose neighbours must take the shortfall upon themselves. */
    private static final double FROZEN_W = 10 * LAST_RESORT_W;

    private static final double LEAST_STEP_W = 0.1;

    /** Of the channels beyond help, one in this many goes dark at a time, since that may save the others. */
    private static final int DARKEN_ONE_IN = 3;

    private final ProgramRunner runner;

    private Repair(ProgramRunner runner) {
        this.runner = runner;
    }

    static void run(ProgramRunner runner) {
        Repair repair = new Repair(runner);
        List<Channel> below = repair.relieveAmplifiers();
        while (!below.isEmpty()) {
            below = runner.settle(Goal.meetThresholds(repair::shortfallW));
            if (!below.isEmpty() && !repair.stepDown(below) && !repair.release(below)) {
                repair.darken(below);
            }
            below = repair.relieveAmplifiers();
        }
    }

    /**
     * Where turning down the steerable lightpaths cannot meet an output cap, releases the held ones, and then leaves
     * channels dark. Returns those that are below their thresholds after that.
     */
    private List<Channel> relieveAmplifiers() {
        while (runner.caps().overdriven()) {
            OutputCaps caps = runner.caps();
            for (OutputCaps.Cap cap : caps.all()) {
                caps.surplus(cap).ifPresent(surplus -> {
                    if (cap.lightpaths().stream().anyMatch(DirectedLightpath::releasable)) {
                        cap.lightpaths().forEach(DirectedLightpath::release);
                    } else {
                        surplus.fault = new Channel.Fault(Blocked.Cause.SNR, cap.fibre(), caps.overdriveDb(cap));
                    }
                    caps.enforce();
                });
            }
            runner.rebuild();
        }
        return runner.interference().belowThreshold();
    }

    /** Sets powers and centres for the modes as they are. True if every threshold and cap is then met. */
    public static boolean holdsUnchanged(ProgramRunner runner) {
        runner.settle(Goal.meetThresholds(Repair::lastResortW));
        return runner.valid();
    }

    /** A pinned channel gives way to new ones, since RGO can set it up again in a mode with a lower threshold. */
    static double lastResortW(Channel channel) {
        if (channel.standing == Channel.Standing.FROZEN) {
            return FROZEN_W;
        }
        return channel.pinned ? LAST_RESORT_W / 2 : LAST_RESORT_W;
    }

    /** Pricing a shortfall at what its cure costs moves it to the channels that step down most cheaply. */
    private double shortfallW(Channel channel) {
        ModeOption present = channel.option();
        ModeOption next = nextLower(runner, channel);
        if (next == null) {
            return lastResortW(channel);
        }
        double perNeper = Math.max(LEAST_STEP_W, next.watts() - present.watts()) / (present.logSnr() - next.logSnr());
        return Math.min(perNeper, LAST_RESORT_W / 4);
    }

    /** The cheapest mode with a lower threshold that has room. */
    static @Nullable ModeOption nextLower(ProgramRunner runner, Channel channel) {
        if (channel.movable()) {
            for (ModeOption option : channel.options) {
                if (option.logSnr() < channel.option().logSnr()
                        && runner.spectrum().fits(channel, option)) {
                    return option;
                }
            }
        }
        return null;
    }

    private double shortfall(Channel channel) {
        return -runner.interference().logMargin(channel);
    }

    /** The neediest get the spectrum first. */
    private boolean stepDown(List<Channel> below) {
        below.sort(Comparator.comparingDouble(channel -> -shortfall(channel)));
        boolean any = false;
        for (Channel channel : below) {
            ModeOption next = nextLower(runner, channel);
            if (next != null) {
                runner.spectrum().choose(channel, next);
                any = true;
            }
        }
        if (any) {
            runner.refresh();
        }
        return any;
    }

    /** Frees the troubled lightpaths themselves or, failing that, the nearest ring of held lightpaths around them. */
    private boolean release(List<Channel> below) {
        List<List<DirectedLightpath>> byFibre = runner.ordered.lightpathsByFibre();
        Set<DirectedLightpath> reached = new LinkedHashSet<>();
        below.forEach(channel -> reached.addAll(channel.lightpaths));
        BitSet crossed = new BitSet();
        for (int size = 0; size < reached.size() && reached.stream().noneMatch(DirectedLightpath::releasable); ) {
            size = reached.size();
            for (DirectedLightpath lightpath : List.copyOf(reached)) {
                for (int fibre : lightpath.route) {
                    if (!crossed.get(fibre)) {
                        crossed.set(fibre);
                        reached.addAll(byFibre.get(fibre));
                    }
                }
            }
        }
        reached.removeIf(lightpath -> !lightpath.releasable());
        if (reached.isEmpty()) {
            return false;
        }
        reached.forEach(DirectedLightpath::release);
        runner.rebuild();
        return true;
    }

    private void darken(List<Channel> below) {
        below.sort(Comparator.comparing((Channel channel) -> channel.standing == Channel.Standing.FROZEN)
                .thenComparing(channel -> !channel.pinned)
                .thenComparingDouble(channel -> -shortfall(channel)));
        for (Channel channel : below.subList(0, Math.max(1, below.size() / DARKEN_ONE_IN))) {
            Channel loser = channel.standing == Channel.Standing.FROZEN
                    ? runner.interference().loudestNeighbour(channel)
                    : channel;
            runner.ordered.failOnSnr(loser, shortfall(channel));
        }
        runner.rebuild();
    }
}
