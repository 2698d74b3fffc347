package io.wattpath.planner.explain;

import static io.wattpath.planner.explain.Explainer.rounded;

import io.wattpath.planner.check.Rounding;
import io.wattpath.planner.lightpath.LitNetwork;
import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Impairment;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Noise;
import io.wattpath.planner.physics.OpticalPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A lightpath's budget, from its noise to what is left: {@code gsnrDb − penaltyDb − thresholdDb = marginDb}, and
 * {@code marginDb − reserveDb = spareDb}.
 *
 * @param sources each source that adds any noise
 * @param gsnrDb the SNR at the receiver, with all noise
 * @param marginDb the plan's own {@code details.marginDb}
 * @param reserveDb the scenario's {@code marginDb}: the least that the margin may be
 */
public record SignalBudget(
        List<Source> sources,
        List<Distortion> impairments,
        double gsnrDb,
        double penaltyDb,
        double thresholdDb,
        double marginDb,
        double reserveDb,
        double spareDb) {
    /**
     * One source of noise, over the whole route.
     *
     * @param snrDb the SNR if there were no other
     * @param share of all noise, from 0 to 1
     */
    public record Source(String name, double snrDb, double share) {}

    /**
     * How much of one impairment reaches the receiver.
     *
     * @param limit the most that the mode bears; null if it states none
     */
    public record Distortion(
            String name,
            String unit,
            double value,
            @Nullable Double limit,
            double penaltyDb) {}

    static SignalBudget of(LitNetwork network, ResolvedLightpath lit) {
        OpticalPath path = lit.path();
        Mode mode = lit.signal().mode();
        double widthGhz = lit.signal().widthGhz();
        Noise noise = network.noise(lit);
        double total = noise.total() + path.terminalNoise(mode, widthGhz);
        Map<String, Double> sources = new LinkedHashMap<>();
        sources.put("transmitter", path.terminalNoise(mode, widthGhz) - path.roadmNoise(widthGhz));
        sources.put("ROADMs", path.roadmNoise(widthGhz));
        sources.put("amplifiers", noise.amplifier());
        sources.put("own nonlinearity", noise.own());
        sources.put("neighbours", noise.neighbours());
        sources.put("full load", noise.fullLoad());
        double marginDb = network.marginDb(lit);
        double reserveDb = network.physics().parameters().marginDb();
        return new SignalBudget(
                sources.entrySet().stream()
                        .filter(source -> source.getValue() > 1e-9 * total)
                        .map(source -> new Source(
                                source.getKey(),
                                rounded(-Decibels.of(source.getValue())),
                                rounded(source.getValue() / total)))
                        .toList(),
                Stream.of(Impairment.values())
                        .map(each -> distortion(each, path.amount(each), mode))
                        .toList(),
                Rounding.decibels(-Decibels.of(total)),
                Rounding.decibels(path.cappedPenaltyDb(mode)),
                Rounding.decibels(Decibels.of(mode.requiredSnr())),
                Rounding.decibels(marginDb),
                reserveDb,
                Rounding.decibels(marginDb - reserveDb));
    }

    private static Distortion distortion(Impairment impairment, double value, Mode mode) {
        double limit = impairment.limit(mode);
        return new Distortion(
                impairment.label(),
                impairment.unit(),
                rounded(value),
                Double.isFinite(limit) ? limit : null,
                rounded(impairment.penaltyDb(mode, Math.min(value, limit))));
    }
}
