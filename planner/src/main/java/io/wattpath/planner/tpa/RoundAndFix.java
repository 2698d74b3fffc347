package io.wattpath.planner.tpa;

import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.tpa.program.Goal;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.ModeOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Stage 2 of the paper's Algorithm 1: solve the relaxed program, fix the modes that lie nearest to an entry of the
 * table, and solve again for the rest. The neighbourhood grows until it holds a set share of the open channels, so the
 * number of programs is logarithmic in their count.
 */
final class RoundAndFix {
    /** Modes are considered down to this many nepers below the SNR that a channel has at the start. */
    private static final double SPAN = 0.5;

    /** A channel with this much margin at the start, in nepers, keeps its cheapest mode. */
    private static final double CLEAR = 0.3;

    /** Rounding to a more demanding mode counts as this much further, since it can break feasibility. */
    private static final double UP_BIAS = 3;

    private static final double SHARE_A_ROUND = 0.6;
    private static final int LAST_FEW = 10;

    private record Candidate(Channel channel, ModeOption option, double distance) {}

    private final ProgramRunner runner;
    private final Map<Channel, List<ModeOption>> open = new LinkedHashMap<>();

    RoundAndFix(ProgramRunner runner) {
        this.runner = runner;
        runner.ordered.lit().forEach(this::openIfInDoubt);
    }

    /** Chooses modes that fit the spectrum. A few may miss their thresholds. */
    static void inRounds(ProgramRunner runner) {
        new RoundAndFix(runner).run(SHARE_A_ROUND);
    }

    /** The same, from the first program alone. */
    static void atOnce(ProgramRunner runner) {
        new RoundAndFix(runner).run(1);
    }

    private void run(double shareARound) {
        while (!open.isEmpty()) {
            round(shareARound);
        }
    }

    private void openIfInDoubt(Channel channel) {
        double logSnr = runner.interference().logSnr(channel);
        ModeOption cheapest = channel.options.get(0);
        if (!channel.movable()
                || runner.elimination().anchored().contains(channel)
                || !(cheapest.mode() instanceof Mode.Ofdm)
                || (channel.option().equals(cheapest) && logSnr > cheapest.logSnr() + CLEAR)) {
            return;
        }
        List<ModeOption> span = new ArrayList<>();
        for (ModeOption option : channel.options) {
            if (runner.spectrum().fits(channel, option)) {
                span.add(option);
                if (option.logSnr() < Math.min(logSnr, cheapest.logSnr()) - SPAN) {
                    break;
                }
            }
        }
        if (span.size() > 1) {
            open.put(channel, span);
        }
    }

    /** The relaxed program over the channels that are still open. */
    Goal goal() {
        return new Goal(open, Goal.Centers.FREE, Goal.Aim.WATTS, Repair::lastResortW);
    }

    private void round(double share) {
        runner.solve(goal());
        runner.interference().fit();
        runner.spectrum().invalidate();
        List<Candidate> roundings = new ArrayList<>();
        open.forEach((channel, span) -> roundings.add(nearest(channel, span)));
        roundings.sort(Comparator.comparingDouble(Candidate::distance));
        int exact = (int)
                roundings.stream().filter(rounding -> rounding.distance <= 0).count();
        int count = Math.min(open.size(), exact + Math.max(LAST_FEW, (int) (share * (open.size() - exact))));
        for (Candidate rounding : roundings.subList(0, count)) {
            Channel channel = rounding.channel;
            boolean fits = runner.spectrum().fits(channel, rounding.option);
            runner.spectrum().choose(channel, fits ? rounding.option : channel.option());
            open.remove(channel);
        }
        // On the grid a hair of relaxed width takes a whole step, which may leave the next program no room.
        if (runner.ordered.physics.band().onGrid() && !runner.spectrum().fits()) {
            open.keySet().forEach(channel -> runner.spectrum().choose(channel, channel.option()));
        }
        runner.refresh();
    }

    private Candidate nearest(Channel channel, List<ModeOption> span) {
        double logSnr = runner.interference().logSnr(channel);
        Candidate best = new Candidate(channel, channel.option(), Double.POSITIVE_INFINITY);
        for (ModeOption option : span) {
            double spare = logSnr - option.logSnr();
            double distance = spare < 0 ? -UP_BIAS * spare : option.equals(span.get(0)) ? 0 : spare;
            if (distance < best.distance && runner.spectrum().fits(channel, option)) {
                best = new Candidate(channel, option, distance);
                if (spare >= 0) {
                    break;
                }
            }
        }
        return best;
    }
}
