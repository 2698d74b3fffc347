package io.wattpath.planner.tpa;

import static io.wattpath.planner.convex.ExponentialProgram.OBJECTIVE;
import static io.wattpath.planner.tpa.TpaProgram.UNIT_GHZ;

import io.wattpath.planner.convex.Affine;
import io.wattpath.planner.convex.ConvexProgram;
import io.wattpath.planner.convex.Derivatives;
import io.wattpath.planner.convex.ExponentialProgram;
import io.wattpath.planner.physics.Physics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A convex program whose optimum is a true lower bound on the watts of some allowed modes. Each channel runs a weighted
 * mix of its modes, neighbours' noise is {@linkplain Interference#underestimate underestimated}, centres ignore the
 * grid, and thresholds may be missed at a price. So every exact solution is one of its points, at the same watts.
 */
final class HullProgram implements ConvexProgram {
    private static final double SHORTFALL_W = 5000;

    /** Slots may overlap by this, which gives a tightly packed spectrum an interior. */
    private static final double OVERLAP_GHZ = 1e-3;

    private static final double START_WEIGHT = 0.02;

    private final ExponentialProgram terms = new ExponentialProgram();
    private final Physics physics;
    private final Interference interference;
    private final List<List<Option>> allowed;

    /** By channel: the weight of each mode but the first, which has what is left of 1. */
    private final List<List<Affine>> weights = new ArrayList<>();

    private final List<BeamVariables> beams = new ArrayList<>();
    private final NeighbourTerms neighbours;

    /** Takes over a bench with every channel lit in its narrowest allowed mode. */
    HullProgram(Workbench bench, List<List<Option>> allowed) {
        physics = bench.lineup.physics;
        interference = bench.interference();
        this.allowed = allowed;
        interference.beams.forEach(beam -> terms.atMostZero(Affine.constant(-1)));
        bench.lineup.channels.forEach(this::addChannel);
        for (Spectrum.Gap gap : bench.spectrum().gaps()) {
            Affine slots = halfSlot(gap.below()).plus(1, halfSlot(gap.above()));
            terms.atMostZero(center(gap.below()).minus(center(gap.above())).plus(1, slots));
        }
        interference.underestimate(beam -> allowed.get(beam.channel.index).stream()
                .mapToDouble(option -> option.signal(beam).widthGhz())
                .min()
                .orElseThrow());
        neighbours = new NeighbourTerms(interference, beams, bench.spectrum().gaps());
    }

    private void addChannel(Channel channel) {
        List<Affine> own = new ArrayList<>();
        Affine total = Affine.constant(-1);
        for (int k = 1; k < allowed.get(channel.index).size(); k++) {
            Affine weight = terms.variable(START_WEIGHT);
            terms.atMostZero(weight.times(-1));
            own.add(weight);
            total = total.plus(1, weight);
        }
        terms.atMostZero(total);
        weights.add(own);
        terms.add(OBJECTIVE, mix(channel, Option::watts));
        double start = channel.centerGhz / UNIT_GHZ;
        Affine center = channel.pinned ? Affine.constant(start) : terms.variable(start);
        for (Beam beam : channel.beams) {
            addBeam(beam, center);
            terms.atMostZero(halfSlot(beam).minus(center).plus(channel.floorGhz / UNIT_GHZ));
            terms.atMostZero(halfSlot(beam).plus(1, center).plus(-channel.ceilingGhz / UNIT_GHZ));
        }
    }

    private void addBeam(Beam beam, Affine center) {
        Channel channel = beam.channel;
        int row = interference.number(beam);
        Affine logSnr = terms.variable(interference.logSnr(beam) - START_WEIGHT);
        Affine penaltyW = terms.variable(1);
        terms.add(OBJECTIVE, penaltyW);
        terms.atMostZero(penaltyW.times(-1));
        terms.atMostZero(mix(channel, Option::logSnr).minus(logSnr).plus(-1 / SHORTFALL_W, penaltyW));

        Affine mixedWidth = mix(channel, option -> Math.log(option.signal(beam).widthGhz()));
        Affine logWidth = mixedWidth;
        if (mixedWidth.number() >= 0) {
            logWidth = terms.variable(Math.log(beam.widthGhz) + START_WEIGHT);
            terms.atMostZero(mixedWidth.minus(logWidth));
        }
        Affine logDensity = flat(beam)
                ? Affine.constant(Math.log(physics.flatDensityMwPerGhz()))
                : terms.variable(Math.log(beam.densityMwPerGhz));
        if (Double.isFinite(physics.maxLaunchMw()) && !flat(beam)) {
            terms.atMostZero(logDensity.plus(1, logWidth).plus(-Math.log(physics.maxLaunchMw())));
        }
        Affine logOwnNoise = mix(
                channel, option -> Math.log(beam.ownNoise(option.signal(beam).widthGhz())));
        terms.addExponential(row, beam.aseMwPerGhz, logSnr.minus(logDensity));
        terms.addExponential(row, 1, logSnr.plus(2, logDensity).plus(1, logOwnNoise));
        terms.addExponential(row, beam.equipmentNoise, logSnr);
        beams.add(new BeamVariables(logSnr, logDensity, logWidth, center, row));
    }

    /** Whether the beam launches at the flat density in all its modes. Where a cap cuts in, its power is left free. */
    private boolean flat(Beam beam) {
        return physics.parameters().fixedLaunch()
                && allowed.get(beam.channel.index).stream()
                        .allMatch(option -> physics.flatDensityMwPerGhz()
                                        * option.signal(beam).widthGhz()
                                <= physics.maxLaunchMw());
    }

    private Affine mix(Channel channel, ToDoubleFunction<Option> figure) {
        List<Option> options = allowed.get(channel.index);
        double first = figure.applyAsDouble(options.get(0));
        Affine sum = Affine.constant(first);
        for (int k = 1; k < options.size(); k++) {
            sum = sum.plus(
                    figure.applyAsDouble(options.get(k)) - first,
                    weights.get(channel.index).get(k - 1));
        }
        return sum;
    }

    private Affine halfSlot(Beam beam) {
        return mix(beam.channel, option -> (option.signal(beam).slotGhz() - OVERLAP_GHZ) / (2 * UNIT_GHZ));
    }

    private Affine center(Beam beam) {
        return beams.get(interference.number(beam)).center();
    }

    /** By channel, the weight of each allowed mode at a point. */
    List<double[]> weights(double[] point) {
        List<double[]> all = new ArrayList<>();
        for (List<Affine> own : weights) {
            double[] mix = new double[own.size() + 1];
            mix[0] = 1;
            for (int k = 1; k < mix.length; k++) {
                mix[k] = own.get(k - 1).at(point);
                mix[0] -= mix[k];
            }
            all.add(mix);
        }
        return all;
    }

    @Override
    public double[] start() {
        return terms.start();
    }

    @Override
    public int constraintCount() {
        return terms.constraintCount();
    }

    @Override
    public int coupledCount() {
        return beams.size();
    }

    @Override
    public double evaluate(double[] point, double[] constraints) {
        double objective = terms.evaluate(point, constraints);
        return neighbours.evaluate(point, constraints) ? objective : Double.NaN;
    }

    @Override
    public void differentiate(double[] point, double[] multipliers, Derivatives derivatives) {
        terms.differentiate(point, multipliers, derivatives);
        neighbours.differentiate(multipliers, derivatives);
    }

    @Override
    public void addRemainder(double[] step, double[] weights, double[] toVariables, double[] toConstraints) {
        neighbours.addRemainder(step, weights, toVariables, toConstraints);
    }
}
