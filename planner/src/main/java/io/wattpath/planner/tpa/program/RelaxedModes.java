package io.wattpath.planner.tpa.program;

import static io.wattpath.planner.convex.ExponentialProgram.OBJECTIVE;

import io.wattpath.planner.convex.Affine;
import io.wattpath.planner.convex.Derivatives;
import io.wattpath.planner.convex.ExponentialProgram;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.physics.CodeRate;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.ModeOption;
import java.util.ArrayList;
import java.util.List;

/** The part of a {@link TpaProgram} where modulation, code rate and sub-carriers are real numbers, and cost watts. */
public final class RelaxedModes {
    /** The start lies this share of the way from each bound to the other, at least. */
    private static final double INSIDE = 0.1;

    private final Parameters parameters;
    private final Transponder.OfdmPower power;
    private final ExponentialProgram terms;
    private final ThresholdEnvelope envelope = new ThresholdEnvelope();
    public final List<Affine> logSubcarriers = new ArrayList<>();

    /** With n sub-carriers a transponder pair draws {@code n · (fftW · ln n + dspW)}. */
    public final double fftW;

    public final double dspW;

    RelaxedModes(Physics physics, ExponentialProgram terms) {
        parameters = physics.parameters();
        power = physics.transponder().ofdmPower();
        this.terms = terms;
        fftW = power.fftW() / Math.log(2);
        dspW = power.dspW();
    }

    /**
     * Lets a channel range over some OFDM modes and all that lies between them.
     *
     * @param logSnrs by lightpath, what must reach the threshold
     * @return the logarithm of each lightpath's width in GHz
     */
    List<Affine> relax(Channel channel, List<ModeOption> span, List<Affine> logSnrs) {
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        for (ModeOption option : span) {
            lowest = Math.min(lowest, ((Mode.Ofdm) option.mode()).modulation());
            highest = Math.max(highest, ((Mode.Ofdm) option.mode()).modulation());
        }
        Mode.Ofdm present = (Mode.Ofdm) channel.option().mode();
        DirectedLightpath first = channel.lightpaths.get(0);
        double logWidening = Math.log(first.widthGhz / first.signal().widthGhz());
        Affine logModulation = between(lowest, highest, Math.log(present.modulation()) - logWidening);
        Affine logCodeRate = between(
                CodeRate.TWO_THIRDS.ratio(),
                CodeRate.EIGHT_NINTHS.ratio(),
                Math.log(present.codeRate().ratio()));
        double logMargin = parameters.marginDb() / Decibels.of(Math.E);
        List<Affine> logWidths = new ArrayList<>();
        for (DirectedLightpath lightpath : channel.lightpaths) {
            for (ThresholdEnvelope.Facet facet : envelope.facets(lowest, highest)) {
                terms.atMostZero(Affine.constant(facet.constant() + logMargin)
                        .plus(facet.perLogModulation(), logModulation)
                        .plus(facet.perLogCodeRate(), logCodeRate)
                        .minus(logSnrs.get(lightpath.side)));
            }
            terms.add(OBJECTIVE, Affine.constant(power.biasW()));
            terms.addExponential(OBJECTIVE, power.codecW(), logCodeRate.times(-1));
            logWidths.add(width(lightpath, span, logModulation.plus(1, logCodeRate)));
        }
        return logWidths;
    }

    private Affine between(double least, double most, double logStart) {
        if (least == most) {
            return Affine.constant(Math.log(least));
        }
        double inside = INSIDE * Math.log(most / least);
        Affine variable =
                terms.variable(Math.max(Math.log(least) + inside, Math.min(Math.log(most) - inside, logStart)));
        terms.atMostZero(Affine.constant(Math.log(least)).minus(variable));
        terms.atMostZero(variable.plus(-Math.log(most)));
        return variable;
    }

    /** Wide enough for the load, and no narrower than in any of the modes. */
    private Affine width(DirectedLightpath lightpath, List<ModeOption> span, Affine logBitsPerSymbol) {
        double narrowestGhz = Double.POSITIVE_INFINITY;
        for (ModeOption option : span) {
            narrowestGhz = Math.min(narrowestGhz, option.signal(lightpath).widthGhz());
        }
        Affine logWidth = terms.variable(Math.log(lightpath.widthGhz));
        terms.atMostZero(Affine.constant(Math.log(narrowestGhz)).minus(logWidth));
        if (lightpath.gbps > 0) {
            terms.atMostZero(Affine.constant(Math.log(lightpath.gbps / 2 / parameters.maxUtilisation()))
                    .minus(logBitsPerSymbol)
                    .minus(logWidth));
        }
        logSubcarriers.add(logWidth.plus(-Math.log(parameters.subcarrierMhz() / 1e3)));
        return logWidth;
    }

    /** The one part of the watts that is no sum of exponentials. */
    double subcarrierWatts(double[] point) {
        double watts = 0;
        for (Affine variable : logSubcarriers) {
            double logCount = variable.at(point);
            watts += Math.exp(logCount) * (fftW * logCount + dspW);
        }
        return watts;
    }

    void differentiate(double[] point, Derivatives derivatives) {
        for (Affine variable : logSubcarriers) {
            double logCount = variable.at(point);
            double count = Math.exp(logCount);
            derivatives.gradient(variable.number(), count * (fftW * (logCount + 1) + dspW));
            derivatives.hessian(variable.number(), variable.number(), count * (fftW * (logCount + 2) + dspW));
        }
    }
}
