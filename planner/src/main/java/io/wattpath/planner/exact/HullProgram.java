package io.wattpath.planner.exact;

import static io.wattpath.planner.convex.ExponentialProgram.OBJECTIVE;
import static io.wattpath.planner.tpa.program.TpaProgram.UNIT_GHZ;

import io.wattpath.planner.convex.Affine;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.tpa.program.InterferenceProgram;
import io.wattpath.planner.tpa.program.LightpathVariables;
import io.wattpath.planner.tpa.program.NeighbourTerms;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.Interference;
import io.wattpath.planner.tpa.state.ModeOption;
import io.wattpath.planner.tpa.state.SpectrumOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A convex program whose optimum is a true lower bound on the watts of some allowed modes. Each channel runs a weighted
 * mix of its modes, neighbours' noise is {@linkplain Interference#underestimate underestimated}, a full load and output caps are left out, centres ignore the
 * grid and tuning ranges, and thresholds may be missed at a price. So every exact solution is one of its points, at the same watts.
 */
public final class HullProgram extends InterferenceProgram {
    private static final double SHORTFALL_W = 5000;

    /** Slots may overlap by this, which gives a tightly packed spectrum an interior. */
    private static final double OVERLAP_GHZ = 1e-3;

    private static final double START_WEIGHT = 0.02;

    private final Physics physics;
    private final Interference interference;
    private final List<List<ModeOption>> allowed;

    /** By channel: the weight of each mode but the first, which has what is left of 1. */
    private final List<List<Affine>> weights = new ArrayList<>();

    private final List<LightpathVariables> lightpaths = new ArrayList<>();
    private final NeighbourTerms neighbours;

    /** Takes over a runner with every channel lit in its narrowest allowed mode. */
    public HullProgram(ProgramRunner runner, List<List<ModeOption>> allowed) {
        physics = runner.ordered.physics;
        interference = runner.interference();
        this.allowed = allowed;
        interference.lightpaths.forEach(lightpath -> terms.atMostZero(Affine.constant(-1)));
        runner.ordered.channels.forEach(this::addChannel);
        for (SpectrumOrder.Gap gap : runner.spectrum().gaps()) {
            Affine slots = halfSlot(gap.below()).plus(1, halfSlot(gap.above()));
            terms.atMostZero(center(gap.below()).minus(center(gap.above())).plus(1, slots));
        }
        interference.underestimate(lightpath -> allowed.get(lightpath.channel.index).stream()
                .mapToDouble(option -> option.signal(lightpath).widthGhz())
                .min()
                .orElseThrow());
        neighbours =
                new NeighbourTerms(interference, lightpaths, runner.spectrum().gaps());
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
        terms.add(OBJECTIVE, mix(channel, ModeOption::watts));
        double start = channel.centerGhz / UNIT_GHZ;
        Affine center = channel.pinned ? Affine.constant(start) : terms.variable(start);
        for (DirectedLightpath lightpath : channel.lightpaths) {
            addLightpath(lightpath, center);
            terms.atMostZero(halfSlot(lightpath).minus(center).plus(channel.floorGhz / UNIT_GHZ));
            terms.atMostZero(halfSlot(lightpath).plus(1, center).plus(-channel.ceilingGhz / UNIT_GHZ));
        }
    }

    private void addLightpath(DirectedLightpath lightpath, Affine center) {
        Channel channel = lightpath.channel;
        int row = interference.number(lightpath);
        Affine logSnr = terms.variable(interference.logSnr(lightpath) - START_WEIGHT);
        Affine penaltyW = terms.variable(1);
        terms.add(OBJECTIVE, penaltyW);
        terms.atMostZero(penaltyW.times(-1));
        terms.atMostZero(
                mix(channel, option -> option.logSnr(lightpath)).minus(logSnr).plus(-1 / SHORTFALL_W, penaltyW));

        Affine mixedWidth =
                mix(channel, option -> Math.log(option.signal(lightpath).widthGhz()));
        Affine logWidth = mixedWidth;
        if (mixedWidth.number() >= 0) {
            logWidth = terms.variable(Math.log(lightpath.widthGhz) + START_WEIGHT);
            terms.atMostZero(mixedWidth.minus(logWidth));
        }
        Affine logDensity = lightpath.held || flat(lightpath)
                ? Affine.constant(Math.log(lightpath.held ? lightpath.densityMwPerGhz : physics.flatDensityMwPerGhz()))
                : terms.variable(Math.log(lightpath.densityMwPerGhz));
        if (Double.isFinite(physics.maxLaunchMw()) && logDensity.number() >= 0) {
            terms.atMostZero(logDensity.plus(1, logWidth).plus(-Math.log(physics.maxLaunchMw())));
        }
        Affine logOwnNoise = mix(
                channel,
                option -> Math.log(
                        lightpath.path.ownNoise(option.signal(lightpath).widthGhz())));
        terms.addExponential(row, lightpath.path.aseMwPerGhz(), logSnr.minus(logDensity));
        terms.addExponential(row, 1, logSnr.plus(2, logDensity).plus(1, logOwnNoise));
        double leastTerminalNoise = allowed.get(channel.index).stream()
                .mapToDouble(option -> option.terminalNoise(lightpath))
                .min()
                .orElseThrow();
        terms.addExponential(row, leastTerminalNoise, logSnr);
        lightpaths.add(new LightpathVariables(logSnr, logDensity, logWidth, center, row));
    }

    /** Whether the lightpath launches at the flat density in all its modes. Where a cap cuts in, its power is left free. */
    private boolean flat(DirectedLightpath lightpath) {
        return physics.parameters().fixedLaunch()
                && allowed.get(lightpath.channel.index).stream()
                        .allMatch(option -> physics.flatDensityMwPerGhz()
                                        * option.signal(lightpath).widthGhz()
                                <= physics.maxLaunchMw());
    }

    private Affine mix(Channel channel, ToDoubleFunction<ModeOption> figure) {
        List<ModeOption> options = allowed.get(channel.index);
        double first = figure.applyAsDouble(options.get(0));
        Affine sum = Affine.constant(first);
        for (int k = 1; k < options.size(); k++) {
            sum = sum.plus(
                    figure.applyAsDouble(options.get(k)) - first,
                    weights.get(channel.index).get(k - 1));
        }
        return sum;
    }

    private Affine halfSlot(DirectedLightpath lightpath) {
        return mix(lightpath.channel, option -> (option.signal(lightpath).slotGhz() - OVERLAP_GHZ) / (2 * UNIT_GHZ));
    }

    private Affine center(DirectedLightpath lightpath) {
        return lightpaths.get(interference.number(lightpath)).center();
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
    protected NeighbourTerms neighbours() {
        return neighbours;
    }

    @Override
    public int coupledCount() {
        return lightpaths.size();
    }
}
