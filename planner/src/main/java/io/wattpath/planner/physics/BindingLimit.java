package io.wattpath.planner.physics;

import io.wattpath.planner.network.Text;
import io.wattpath.planner.network.Topology;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Names the limit that keeps every mode off a link, and what would lift it. */
public final class BindingLimit {
    private BindingLimit() {}

    /** For signals of which none works as the only lightpath of the fibre or, under duplex, of its opposite */
    public static String of(Physics physics, int fibre, List<Signal> signals) {
        String link = "link " + physics.topology().link(fibre).id();
        List<Signal> tuning = signals.stream().filter(physics.band()::tunesInto).toList();
        if (tuning.isEmpty()) {
            return "no mode tunes to a centre inside the band; move bandCenterThz or widen bandGhz";
        }
        List<OpticalPath> ways = (physics.parameters().duplex()
                        ? List.of(fibre, Topology.opposite(fibre))
                        : List.of(fibre))
                .stream().map(way -> physics.path(new int[] {way})).toList();
        List<Attempt> attempts = tuning.stream()
                .map(signal -> ways.stream()
                        .map(path -> new Attempt(path, signal))
                        .max(Attempt.NEAREST_FIRST)
                        .orElseThrow())
                .toList();
        Attempt best = Collections.min(attempts, Attempt.NEAREST_FIRST);
        Mode mode = best.signal().mode();
        if (best.pastLimit() > 1) {
            return "on " + link + " alone, " + best.path().brokenLimit(mode).orElseThrow()
                    + ", and no mode comes nearer; add a node on it to regenerate at, or a mode that bears more";
        }
        String lack = "the most robust mode lacks ";
        double widthGhz = best.signal().widthGhz();
        if (best.path().loneDensityCapMwPerGhz(best.signal())
                < physics.allowedDensityMwPerGhz(best.path().bestDensityMwPerGhz(widthGhz), widthGhz) * (1 + 1e-9)) {
            return Double.isInfinite(best.noiseOverBearable())
                    ? "an amplifier of " + link
                            + " has no output left for a lightpath; raise its maxOutputDbm, or lower the launch power"
                            + (physics.fillerMwPerGhz() > 0 ? " of fullLoad" : "")
                    : lack + missingDb(best) + " dB on " + link
                            + " alone, where an amplifier's maxOutputDbm caps its power; raise that, or add a node on it to regenerate at";
        }
        double penaltyDb = best.path().penaltyDb(mode);
        return lack + missingDb(best) + " dB on " + link + " alone"
                + (physics.fillerMwPerGhz() > 0 ? " at full load" : "")
                + (penaltyDb > 0 ? ", after " + rounded(penaltyDb) + " dB of penalties" : "")
                + "; shorten its spans, add a node on it to regenerate at, or lower marginDb";
    }

    private static String missingDb(Attempt attempt) {
        return rounded(Decibels.of(attempt.noiseOverBearable()));
    }

    private static String rounded(double db) {
        return Text.number(Math.ceil(db * 10) / 10);
    }

    private record Attempt(OpticalPath path, Signal signal) {
        static final Comparator<Attempt> NEAREST_FIRST =
                Comparator.comparingDouble(Attempt::pastLimit).thenComparingDouble(Attempt::noiseOverBearable);

        /** The largest ratio of an impairment to its limit, or 1 within them all. */
        double pastLimit() {
            double most = 1;
            for (Impairment impairment : Impairment.values()) {
                double limit = impairment.limit(signal.mode());
                most = path.amount(impairment) > limit ? Math.max(most, path.amount(impairment) / limit) : most;
            }
            return most;
        }

        double noiseOverBearable() {
            return (path.loneNoise(signal) + path.terminalNoise(signal.mode(), signal.widthGhz()))
                    / path.bearableNoise(signal.mode());
        }
    }
}
