package io.wattpath.planner.physics;

import io.wattpath.planner.network.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A route as light meets it, from the transmitter through every ROADM and line to the receiver. It answers what a mode
 * may expect there. All noise is a noise-to-signal ratio in the signal's bandwidth. Immutable.
 */
public final class OpticalPath {
    /** An OSNR is stated in 0.1 nm. */
    static final double OSNR_GHZ = 12.5;

    private static final Impairment[] IMPAIRMENTS = Impairment.values();

    private final Physics physics;
    private final double aseMwPerGhz;
    private final List<NliTerm> terms;
    private final Accumulation accumulation;
    private final int hops;
    private final double addDropNoise;
    private final double maxTotalMw;

    /** @param addDropNoise of the two ends together, in 0.1 nm */
    OpticalPath(
            Physics physics,
            double aseMwPerGhz,
            List<NliTerm> terms,
            Accumulation accumulation,
            int hops,
            double addDropNoise,
            double maxTotalMw) {
        this.physics = physics;
        this.aseMwPerGhz = aseMwPerGhz;
        this.terms = terms;
        this.accumulation = accumulation;
        this.hops = hops;
        this.addDropNoise = addDropNoise;
        this.maxTotalMw = maxTotalMw;
    }

    /** The amplifiers' noise, times the signal's power density. */
    public double aseMwPerGhz() {
        return aseMwPerGhz;
    }

    /** The noise that a signal causes itself, over its power density squared. */
    public double ownNoise(double widthGhz) {
        return weighted(kernel -> kernel.ownWeight(widthGhz));
    }

    /** What a full load adds to a signal in the middle of an otherwise free band, which is the most that it can. */
    public double fullLoadNoiseAtMost(Signal signal) {
        return weighted(kernel -> physics.fullLoadWeight(kernel, signal));
    }

    /** The noise of the transmitter, and that of the ROADMs. */
    public double terminalNoise(Mode mode, double widthGhz) {
        return fixedNoise() + widthGhz * terminalNoisePerGhz(mode);
    }

    /** The part of the terminal noise that is the same at any width. */
    public double fixedNoise() {
        return physics.equipmentNoise(hops);
    }

    /** The part of the terminal noise that grows with a signal's width. */
    public double terminalNoisePerGhz(Mode mode) {
        return (physics.transponder().txNoise(mode) + addDropNoise) / OSNR_GHZ;
    }

    /** The ROADMs' part of the terminal noise. */
    public double roadmNoise(double widthGhz) {
        return (hops + 1) * physics.roadmNoise + widthGhz * addDropNoise / OSNR_GHZ;
    }

    /** How much of an impairment reaches the receiver, in its unit. */
    public double amount(Impairment impairment) {
        return impairment.in(accumulation);
    }

    /** What all impairments together take off a mode's SNR; infinite past one of its limits. */
    public double penaltyDb(Mode mode) {
        double sumDb = 0;
        for (Impairment impairment : IMPAIRMENTS) {
            sumDb += impairment.penaltyDb(mode, amount(impairment));
        }
        return sumDb;
    }

    /** As {@link #penaltyDb}, but a curve counts as flat past its limit, so that a faulty plan still has figures. */
    public double cappedPenaltyDb(Mode mode) {
        return Stream.of(IMPAIRMENTS)
                .mapToDouble(each -> each.penaltyDb(mode, Math.min(amount(each), each.limit(mode))))
                .sum();
    }

    /** Words for the first limit of a mode that this route is past, if any. */
    public Optional<String> brokenLimit(Mode mode) {
        return Stream.of(IMPAIRMENTS)
                .filter(impairment -> amount(impairment) > impairment.limit(mode))
                .map(impairment -> impairment.label() + " is " + Text.number(Math.ceil(amount(impairment) * 100) / 100)
                        + " " + impairment.unit() + ", past the " + Text.number(impairment.limit(mode)) + " that mode "
                        + mode.name() + " bears")
                .findFirst();
    }

    /** The most noise from all sources that a mode bears here, after the reserve and its penalties; 0 past a limit. */
    public double bearableNoise(Mode mode) {
        double penaltyDb = penaltyDb(mode);
        return physics.bearableNoise(mode) / (penaltyDb == 0 ? 1 : Decibels.toRatio(penaltyDb));
    }

    /** The most noise that the fibres may add to a signal. It is not positive where nothing would do. */
    public double noiseBudget(Signal signal) {
        return bearableNoise(signal.mode()) - terminalNoise(signal.mode(), signal.widthGhz());
    }

    /** The most that one lightpath may launch, by the rules and by the amplifiers' caps; infinite with neither. */
    public double maxLaunchMw() {
        return Math.min(physics.maxLaunchMw(), maxTotalMw);
    }

    /** The allowed power density at which a signal with no neighbours has the least noise. */
    public double bestDensityMwPerGhz(double widthGhz) {
        double best = Math.cbrt(aseMwPerGhz / (2 * ownNoise(widthGhz)));
        return Math.min(physics.allowedDensityMwPerGhz(best, widthGhz), maxTotalMw / widthGhz);
    }

    /** The least noise that the fibres can add to a signal: no neighbours, no full load, the best allowed power. */
    public double noiseAlone(double widthGhz) {
        double density = bestDensityMwPerGhz(widthGhz);
        return aseMwPerGhz / density + ownNoise(widthGhz) * density * density;
    }

    /** False only for a signal that no plan could light here. */
    public boolean reachesAlone(Signal signal) {
        return physics.band().tunesInto(signal) && noiseAlone(signal.widthGhz()) <= noiseBudget(signal);
    }

    /** The highest density that the amplifiers' caps allow the only lightpath of a route, beside any full load. */
    public double loneDensityCapMwPerGhz(Signal signal) {
        double freedMw = physics.fillerMwPerGhz() * physics.occupiedGhz(signal);
        return (maxTotalMw - physics.filler.totalMw() + freedMw) / signal.widthGhz();
    }

    /** The noise that the fibres add to the only lightpath of a route, at its best power, beside any full load. */
    public double loneNoise(Signal signal) {
        double widthGhz = signal.widthGhz();
        double cap = loneDensityCapMwPerGhz(signal);
        double density = physics.allowedDensityMwPerGhz(Math.min(bestDensityMwPerGhz(widthGhz), cap), widthGhz);
        return density > 0 && density <= cap
                ? aseMwPerGhz / density + ownNoise(widthGhz) * density * density + fullLoadNoiseAtMost(signal)
                : Double.POSITIVE_INFINITY;
    }

    /** Whether a signal works as the only lightpath of a route. With no full load, this is {@link #reachesAlone}. */
    public boolean worksLone(Signal signal) {
        return physics.band().tunesInto(signal) && loneNoise(signal) <= noiseBudget(signal);
    }

    /** Most routes have one kind of fibre throughout, so the last weight is kept. */
    private double weighted(ToDoubleFunction<NliKernel> weightOf) {
        double sum = 0;
        double weight = 0;
        NliKernel last = null;
        for (NliTerm term : terms) {
            if (!term.kernel().equals(last)) {
                last = term.kernel();
                weight = weightOf.applyAsDouble(last);
            }
            sum += term.coefficient() * weight;
        }
        return sum;
    }
}
