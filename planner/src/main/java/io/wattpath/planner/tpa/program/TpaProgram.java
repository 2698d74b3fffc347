package io.wattpath.planner.tpa.program;

import static io.wattpath.planner.convex.ExponentialProgram.OBJECTIVE;

import io.wattpath.planner.convex.Affine;
import io.wattpath.planner.convex.Derivatives;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.Interference;
import io.wattpath.planner.tpa.state.ModeOption;
import io.wattpath.planner.tpa.state.SpectrumOrder;
import java.util.List;

/**
 * Transponder parameter assignment as a convex program, after section V of Hadi and Pakravan (arXiv:1705.06891).
 * Modulation, code rate, sub-carriers and launch power enter by their logarithms, and centres as they are. A threshold
 * may be missed at a price, so that the program is always feasible and shows where the trouble lies. It starts from the
 * lightpaths as they stand. docs/solver.md states it in full.
 */
public final class TpaProgram extends InterferenceProgram {
    /** Centres are measured in this, which gives them about the scale of the logarithms. */
    public static final double UNIT_GHZ = 50;

    /** Thresholds are raised by this many nepers (0.004 dB), for the solver's tolerance and the fit's error. */
    public static final double SAFETY = 1e-3;

    /** The start's SNRs lie this many nepers under the true ones. */
    private static final double START_SLACK = 0.03;
    /** A relaxed lightpath takes this much spectrum for each GHz that it widens, so that there is room to round it. */
    private static final double ROUNDING_ROOM = 1.1;

    /** The start pays for a shortfall only past this many nepers; a smaller one is left as an infeasibility. */
    private static final double START_DEFICIT = 0.3;

    private static final double START_PENALTY_W = 0.1;
    private static final double LEAST_PLAY_GHZ = 1e-3;

    /** A margin of m nepers costs exp(-this · m), so the thinnest margins count most. */
    private static final double MARGIN_STEEPNESS = 2;

    /** What each {@link #UNIT_GHZ} away from RGO's centre costs, against 1 for a lightpath with no margin. */
    private static final double AWAY_COST = 0.01;

    /** Where the worst margin comes first, only the lightpaths that bear on it need move. */
    private static final double WORST_FIRST_AWAY_COST = 0.05;

    /** What a neper of the worst margin is worth for each lightpath of the job. More would cost the others much, for little. */
    private static final double WORST_WEIGHT = 10;

    public final RelaxedModes modes;
    private final Physics physics;
    private final Interference interference;
    private final SpectrumOrder spectrum;
    private final Goal goal;
    private final LightpathVariables[] lightpaths;
    private final int[] snrConstraints;
    private final int coupledCount;
    private final NeighbourTerms neighbours;
    private final OutputTerms outputs;

    /**
     * Whether the worst margin comes before all others. Not beside held lightpaths: every newcomer would then sink to
     * the margin of the worst of them, to gain it very little.
     */
    private final boolean worstFirst;

    /** Margins are counted from this, in nepers, so that their costs have the same scale in every job. */
    private final double baseMargin;

    public TpaProgram(ProgramRunner runner, Goal goal) {
        physics = runner.ordered.physics;
        spectrum = runner.spectrum();
        interference = runner.interference();
        this.goal = goal;
        worstFirst = goal.aim() == Goal.Aim.WORST_MARGIN_FIRST
                && interference.lightpaths.stream().noneMatch(lightpath -> lightpath.held);
        baseMargin = worstFirst ? runner.worstLogMargin() : 0;
        modes = new RelaxedModes(physics, terms);
        lightpaths = new LightpathVariables[interference.lightpaths.size()];
        snrConstraints = new int[lightpaths.length];
        for (int k = 0; k < lightpaths.length; k++) {
            boolean affected =
                    !interference.lightpaths.get(k).held || interference.starts[k] < interference.starts[k + 1];
            snrConstraints[k] = affected ? terms.atMostZero(Affine.constant(-1)) : -1;
        }
        outputs = new OutputTerms(runner.caps(), terms, this::of);
        coupledCount = terms.constraintCount();
        Elimination elimination = runner.elimination();
        for (Channel channel : elimination.order()) {
            addChannel(channel, goal.moveCenters() && !elimination.anchored().contains(channel));
        }
        spectrum.gaps().forEach(this::addGap);
        if (worstFirst) {
            addWorstMargin();
        }
        neighbours = new NeighbourTerms(interference, List.of(lightpaths), spectrum.gaps());
    }

    /** Variables that only the channel's own constraints share are numbered first, so they cause no fill. */
    private void addChannel(Channel channel, boolean mayMove) {
        List<ModeOption> span = goal.relaxed().get(channel);
        int size = channel.lightpaths.size();
        Affine[] logSnrs = new Affine[size];
        Affine[] logDensities = new Affine[size];
        Affine[] assured = new Affine[size];
        for (DirectedLightpath lightpath : channel.lightpaths) {
            boolean affected = snrConstraints[interference.number(lightpath)] >= 0;
            boolean steered = lightpath.steerable();
            double logSnr = affected ? interference.logSnr(lightpath) - START_SLACK : 0;
            logSnrs[lightpath.side] = variable(affected, logSnr);
            logDensities[lightpath.side] = variable(steered, Math.log(lightpath.densityMwPerGhz));
            double needed = span == null ? channel.option().logSnr(lightpath) : Double.NEGATIVE_INFINITY;
            double priceW = goal.shortfallW().applyAsDouble(channel);
            Affine penaltyW =
                    variable(affected, priceW * Math.max(0, needed - logSnr - START_DEFICIT) + START_PENALTY_W);
            assured[lightpath.side] =
                    logSnrs[lightpath.side].plus(1 / priceW, penaltyW).plus(-SAFETY);
            if (affected) {
                terms.atMostZero(penaltyW.times(-1));
                terms.add(OBJECTIVE, penaltyW);
                if (span == null) {
                    addThreshold(needed, logSnrs[lightpath.side], assured[lightpath.side]);
                }
            }
        }
        List<Affine> logWidths = span == null ? null : modes.relax(channel, span, List.of(assured));
        boolean moves = mayMove && spectrum.playGhz(channel) > LEAST_PLAY_GHZ;
        Affine center = moves && goal.margin() ? homingCenter(channel) : variable(moves, channel.centerGhz / UNIT_GHZ);
        if (moves) {
            keepInTuningRange(channel.option(), center);
        }
        for (DirectedLightpath lightpath : channel.lightpaths) {
            int number = interference.number(lightpath);
            Affine logWidth =
                    logWidths == null ? Affine.constant(Math.log(lightpath.widthGhz)) : logWidths.get(lightpath.side);
            lightpaths[number] = new LightpathVariables(
                    logSnrs[lightpath.side], logDensities[lightpath.side], logWidth, center, snrConstraints[number]);
            addNoiseAndPowerCap(lightpath, lightpaths[number]);
        }
    }

    private void keepInTuningRange(ModeOption option, Affine center) {
        if (option.lowestGhz() > physics.band().lowGhz()) {
            terms.atMostZero(center.times(-1).plus(option.lowestGhz() / UNIT_GHZ));
        }
        if (option.highestGhz() < physics.band().highGhz()) {
            terms.atMostZero(center.plus(-option.highestGhz() / UNIT_GHZ));
        }
    }

    /** Its variable is the last, so that it adds no more than one row to the factor. */
    private void addWorstMargin() {
        Affine worst = terms.variable(baseMargin - 2 * START_SLACK);
        int count = 0;
        for (DirectedLightpath lightpath : interference.lightpaths) {
            if (of(lightpath).snrConstraint() >= 0) {
                terms.atMostZero(worst.minus(of(lightpath).logSnr())
                        .plus(lightpath.channel.option().logSnr(lightpath)));
                count++;
            }
        }
        terms.add(OBJECTIVE, worst.times(-WORST_WEIGHT * count));
    }

    /** Spectrum that is spread further than the thresholds need leaves no hole for a later lightpath. */
    private Affine homingCenter(Channel channel) {
        Affine away =
                terms.variable(Math.abs(channel.centerGhz - channel.homeGhz) / UNIT_GHZ + START_SLACK / AWAY_COST);
        Affine center = terms.variable(channel.centerGhz / UNIT_GHZ);
        Affine above = center.plus(-channel.homeGhz / UNIT_GHZ);
        terms.atMostZero(above.minus(away));
        terms.atMostZero(above.times(-1).minus(away));
        terms.add(OBJECTIVE, away.times(worstFirst ? WORST_FIRST_AWAY_COST : AWAY_COST));
        return center;
    }

    private Affine variable(boolean free, double value) {
        return free ? terms.variable(value) : Affine.constant(value);
    }

    private void addThreshold(double needed, Affine logSnr, Affine assured) {
        terms.atMostZero(Affine.constant(needed).minus(assured));
        if (goal.margin()) {
            Affine margin = logSnr.plus(-needed - baseMargin);
            terms.addExponential(OBJECTIVE, 1, margin.times(-MARGIN_STEEPNESS));
        }
    }

    /** SNR times noise is at most 1. The lightpath's own noise is concave in log-log, so its tangent is a safe bound. */
    private void addNoiseAndPowerCap(DirectedLightpath lightpath, LightpathVariables own) {
        int row = own.snrConstraint();
        if (row < 0) {
            return;
        }
        double ownNoise = lightpath.path.ownNoise(lightpath.widthGhz);
        Affine ownExponent = own.logSnr().plus(2, own.logDensity());
        if (own.logWidth().number() >= 0) {
            double slope = Math.log(lightpath.path.ownNoise(lightpath.widthGhz * Math.exp(SAFETY)) / ownNoise) / SAFETY;
            ownExponent = ownExponent.plus(slope, own.logWidth().plus(-Math.log(lightpath.widthGhz)));
        }
        terms.addExponential(row, lightpath.path.aseMwPerGhz(), own.logSnr().minus(own.logDensity()));
        terms.addExponential(row, ownNoise, ownExponent);
        terms.addExponential(row, lightpath.path.fixedNoise() + interference.background(lightpath), own.logSnr());
        terms.addExponential(row, lightpath.terminalNoisePerGhz(), own.logSnr().plus(1, own.logWidth()));
        if (own.logDensity().number() >= 0 && Double.isFinite(physics.maxLaunchMw())) {
            terms.atMostZero(own.logDensity().plus(1, own.logWidth()).plus(-Math.log(physics.maxLaunchMw())));
        }
        Channel channel = lightpath.channel;
        if (spectrum.nearFloor(lightpath)) {
            keepApart(Affine.constant(channel.floorGhz / UNIT_GHZ).minus(own.center()), List.of(lightpath));
        }
        if (spectrum.nearCeiling(lightpath)) {
            keepApart(own.center().plus(-channel.ceilingGhz / UNIT_GHZ), List.of(lightpath));
        }
    }

    private void addGap(SpectrumOrder.Gap gap) {
        keepApart(of(gap.below()).center().minus(of(gap.above()).center()), List.of(gap.below(), gap.above()));
    }

    /** Requires that half of each lightpath's slot fits into a distance, which is given negated. */
    private void keepApart(Affine negatedDistance, List<DirectedLightpath> sides) {
        Affine overlap = negatedDistance;
        boolean free = negatedDistance.number() >= 0;

        for (DirectedLightpath lightpath : sides) {
            boolean relaxed = of(lightpath).logWidth().number() >= 0;
            Signal signal = lightpath.signal();
            overlap = overlap.plus(
                    (signal.slotGhz() - (relaxed ? ROUNDING_ROOM * signal.widthGhz() : 0)) / (2 * UNIT_GHZ));
            free |= relaxed;
        }
        if (!free) {
            return;
        }
        int row = terms.atMostZero(overlap);
        for (DirectedLightpath lightpath : sides) {
            if (of(lightpath).logWidth().number() >= 0) {
                terms.addExponential(
                        row, ROUNDING_ROOM / (2 * UNIT_GHZ), of(lightpath).logWidth());
            }
        }
    }

    public LightpathVariables of(DirectedLightpath lightpath) {
        return lightpaths[interference.number(lightpath)];
    }

    /** Sets the lightpaths to a solution. */
    public void apply(double[] point) {
        for (DirectedLightpath lightpath : interference.lightpaths) {
            LightpathVariables own = of(lightpath);
            if (own.center().number() >= 0) {
                lightpath.channel.centerGhz = UNIT_GHZ * own.center().at(point);
            }
            if (own.logWidth().number() >= 0) {
                lightpath.widthGhz = Math.exp(own.logWidth().at(point));
            }
            if (!lightpath.held) {
                lightpath.launch(Math.exp(own.logDensity().at(point)));
            }
        }
    }

    /** Whether the program takes a channel to meet its threshold at a point. */
    boolean meetsThreshold(Channel channel, double[] point) {
        for (DirectedLightpath lightpath : channel.lightpaths) {
            if (of(lightpath).snrConstraint() < 0
                    || of(lightpath).logSnr().at(point) < channel.option().logSnr(lightpath)) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected NeighbourTerms neighbours() {
        return neighbours;
    }

    @Override
    public int coupledCount() {
        return coupledCount;
    }

    @Override
    public double evaluate(double[] point, double[] constraints) {
        double objective = super.evaluate(point, constraints);
        outputs.evaluate(point, constraints);
        return objective + modes.subcarrierWatts(point);
    }

    @Override
    protected void differentiateOwn(double[] point, double[] multipliers, Derivatives derivatives) {
        modes.differentiate(point, derivatives);
        outputs.differentiate(multipliers, derivatives);
    }

    @Override
    public void addRemainder(double[] step, double[] weights, double[] toVariables, double[] toConstraints) {
        super.addRemainder(step, weights, toVariables, toConstraints);
        outputs.addRemainder(step, weights, toVariables, toConstraints);
    }
}
