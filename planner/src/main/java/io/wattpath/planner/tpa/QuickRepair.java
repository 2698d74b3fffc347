package io.wattpath.planner.tpa;

import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.Interference;
import io.wattpath.planner.tpa.state.ModeOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * {@link Repair} for a crowded job, by {@link PowerControl} in place of convex programs. Powers rise from below, so a
 * lightpath that is short at its best power is short in any case. It is released or steps down, or else its loudest
 * neighbours do, or else it is left dark. Centres move only to make room.
 */
final class QuickRepair {
    /** The noise is fitted again after each round, since widths and centres have changed. */
    private static final int MOST_ROUNDS = 12;

    private static final int MOST_SWEEPS = 300;

    /** Aiming this far under each budget ends the sweeps several times sooner than the least powers would. */
    private static final double HEADROOM = 4e-3;

    /** Where distant neighbours' noise is only seen in the next round, this leaves room for it to have grown. */
    private static final double LAGGING_HEADROOM = 1.5e-2;

    /** After a remedy, powers get this many sweeps to fall before a harsher one is tried. */
    private static final int CALM_SWEEPS = 3;

    /** A channel is left dark if its neighbours would have to draw more than this to save it. */
    private static final double MOST_HELP_W = 100;

    private final ProgramRunner runner;
    private final Interference interference;
    private final PowerControl powers;

    /** The lightpaths that are dark, or frozen and beyond this repair's help. */
    private final BitSet givenUp = new BitSet();

    /** Whether it leaves a channel dark rather than have programs try. */
    private final boolean darkens;

    /** What a neighbour can do for a lightpath: the noise that it takes off, and the watts that it costs. */
    private record Help(Channel channel, double noise, double watts) {}

    private QuickRepair(ProgramRunner runner, BooleanSupplier mayDarken) {
        this.runner = runner;
        interference = runner.interference();
        darkens = mayDarken.getAsBoolean();
        powers = new PowerControl(runner, interference.lags() ? LAGGING_HEADROOM : HEADROOM);
    }

    /**
     * Leaves to convex programs what it cannot mend, such as an overdriven amplifier or a frozen lightpath. Where it may
     * not leave a channel dark, the job goes back as it came, since a program may move that one's neighbours away.
     *
     * @param mayDarken asked before each round
     */
    static void fromPresentPowers(ProgramRunner runner, BooleanSupplier mayDarken) {
        run(runner, mayDarken, powers -> {});
    }

    /** The same for powers that are mere starting values, and may be far too high. */
    static void fromBelow(ProgramRunner runner, BooleanSupplier mayDarken) {
        run(runner, mayDarken, PowerControl::quieten);
    }

    private static void run(ProgramRunner runner, BooleanSupplier mayDarken, Consumer<PowerControl> start) {
        Runnable undo = runner.ordered.checkpoint();
        for (int round = 0;
                round < MOST_ROUNDS && !runner.interference().belowThreshold().isEmpty();
                round++) {
            runner.throwIfCancelled();
            QuickRepair repair = new QuickRepair(runner, mayDarken);
            if (round == 0) {
                start.accept(repair.powers);
            }
            repair.sweepUntilMet();
            if (repair.givenUp.isEmpty()) {
                repair.powers.apply();
                runner.refresh();
            } else if (repair.darkens) {
                repair.powers.apply();
                runner.rebuild();
            } else {
                undo.run();
                runner.refresh();
                return;
            }
        }
    }

    private void sweepUntilMet() {
        int calm = 0;
        for (int sweeps = 0; sweeps < MOST_SWEEPS && (darkens || givenUp.isEmpty()); sweeps++) {
            List<Integer> stuck = new ArrayList<>();
            boolean raised = false;
            calm++;
            for (int k = givenUp.nextClearBit(0); k < powers.count(); k = givenUp.nextClearBit(k + 1)) {
                raised |= powers.follow(k);
                if (powers.spare(k) < 0) {
                    if (ease(channel(k))) {
                        calm = 0;
                    } else {
                        stuck.add(k);
                    }
                }
            }
            if (stuck.isEmpty() && !raised && calm > 0) {
                break;
            }
            if (!stuck.isEmpty() && calm >= CALM_SWEEPS) {
                calm = 0;
                stuck.sort(Comparator.comparingDouble(
                        k -> powers.spare(k) / interference.lightpaths.get(k).noiseBudget()));
                for (int k : stuck.subList(0, 1 + stuck.size() / 3)) {
                    if (powers.spare(k) < 0 && !givenUp.get(k) && !easeNeighbours(k)) {
                        giveUp(k);
                    }
                }
            }
        }
    }

    private Channel channel(int k) {
        return interference.lightpaths.get(k).channel;
    }

    /** Releases a channel, or else steps its mode down. False if it can do neither. */
    private boolean ease(Channel channel) {
        if (releasable(channel)) {
            channel.lightpaths.forEach(DirectedLightpath::release);
        } else {
            ModeOption next = Repair.nextLower(runner, channel);
            if (next == null) {
                return false;
            }
            powers.switchMode(channel, next, new BitSet());
        }
        runner.spectrum().invalidate(channel);
        channel.lightpaths.forEach(lightpath -> powers.follow(interference.number(lightpath)));
        return true;
    }

    private static boolean releasable(Channel channel) {
        return channel.lightpaths.get(0).releasable()
                || channel.lightpaths.get(channel.lightpaths.size() - 1).releasable();
    }

    /** Eases the neighbours that help most for their watts, if enough of them can. */
    private boolean easeNeighbours(int victim) {
        List<Help> helps = new ArrayList<>();
        for (int pair = interference.starts[victim]; pair < interference.starts[victim + 1]; pair++) {
            int source = interference.sources[pair];
            if (!givenUp.get(source)) {
                addHelp(helps, source, interference.perStrength(victim, pair));
            }
        }
        helps.sort(Comparator.comparingDouble(help -> -help.noise / (1 + help.watts)));
        Set<Channel> helpers = new LinkedHashSet<>();
        double missing = -powers.spare(victim);
        double watts = 0;
        for (int i = 0; i < helps.size() && missing > 0; i++) {
            missing -= helps.get(i).noise;
            watts += helpers.add(helps.get(i).channel) ? helps.get(i).watts : 0;
        }
        if (missing > 0 || watts > MOST_HELP_W) {
            return false;
        }
        helpers.forEach(this::ease);
        return true;
    }

    private void addHelp(List<Help> helps, int source, double perStrength) {
        DirectedLightpath lightpath = interference.lightpaths.get(source);
        Channel channel = lightpath.channel;
        ModeOption eased = releasable(channel) ? channel.option() : Repair.nextLower(runner, channel);
        if (eased != null) {
            double noise = perStrength * powers.strengthToSpare(source, eased);
            if (noise > 0) {
                helps.add(new Help(
                        channel,
                        noise,
                        Math.max(0, eased.watts() - channel.option().watts())));
            }
        }
    }

    private void giveUp(int k) {
        Channel channel = channel(k);
        if (channel.standing == Channel.Standing.FROZEN) {
            givenUp.set(k);
            return;
        }
        double budget = interference.lightpaths.get(k).noiseBudget();
        runner.ordered.failOnSnr(channel, Math.log1p(-powers.spare(k) / budget));
        for (DirectedLightpath lightpath : channel.lightpaths) {
            givenUp.set(interference.number(lightpath));
            powers.silence(interference.number(lightpath));
        }
    }
}
