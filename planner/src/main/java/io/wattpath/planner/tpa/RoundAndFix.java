package io.wattpath.planner.tpa;

import io.wattpath.planner.physics.Mode;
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

    private record Rounding(Channel channel, Option option, double distance) {}

    private final Workbench bench;
    private final Map<Channel, List<Option>> open = new LinkedHashMap<>();

    RoundAndFix(Workbench bench) {
        this.bench = bench;
        bench.lineup.lit().forEach(this::openIfInDoubt);
    }

    /** Chooses modes that fit the spectrum. A few may miss their thresholds. */
    static void run(Workbench bench) {
        RoundAndFix loop = new RoundAndFix(bench);

        while (!loop.open.isEmpty()) {
            loop.round();
        }
    }

    private void openIfInDoubt(Channel channel) {
        double logSnr = bench.interference().logSnr(channel);
        Option cheapest = channel.options.get(0);
        if (!channel.movable()
                || bench.elimination().anchored().contains(channel)
                || !(cheapest.mode() instanceof Mode.Ofdm)
                || (channel.option().equals(cheapest) && logSnr > cheapest.logSnr() + CLEAR)) {
            return;
        }
        List<Option> span = new ArrayList<>();
        for (Option option : channel.options) {
            if (bench.spectrum().fits(channel, option)) {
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
        return new Goal(open, true, false, Repair::lastResortW);
    }

    private void round() {
        bench.solve(goal());
        bench.interference().fit();
        bench.spectrum().invalidate();
        List<Rounding> roundings = new ArrayList<>();
        open.forEach((channel, span) -> roundings.add(nearest(channel, span)));
        roundings.sort(Comparator.comparingDouble(Rounding::distance));
        int exact = (int)
                roundings.stream().filter(rounding -> rounding.distance <= 0).count();
        int count = Math.min(open.size(), exact + Math.max(LAST_FEW, (int) (SHARE_A_ROUND * (open.size() - exact))));
        for (Rounding rounding : roundings.subList(0, count)) {
            Channel channel = rounding.channel;
            boolean fits = bench.spectrum().fits(channel, rounding.option);
            bench.spectrum().choose(channel, fits ? rounding.option : channel.option());
            open.remove(channel);
        }
        bench.refresh();
    }

    private Rounding nearest(Channel channel, List<Option> span) {
        double logSnr = bench.interference().logSnr(channel);
        Rounding best = new Rounding(channel, channel.option(), Double.POSITIVE_INFINITY);
        for (Option option : span) {
            double spare = logSnr - option.logSnr();
            double distance = spare < 0 ? -UP_BIAS * spare : option.equals(span.get(0)) ? 0 : spare;
            if (distance < best.distance && bench.spectrum().fits(channel, option)) {
                best = new Rounding(channel, option, distance);
                if (spare >= 0) {
                    break;
                }
            }
        }
        return best;
    }
}
