package io.wattpath.planner.tpa.program;

import io.wattpath.planner.convex.Affine;
import io.wattpath.planner.convex.Derivatives;
import io.wattpath.planner.convex.ExponentialProgram;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.OutputCaps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The amplifiers' output caps: on a fibre, {@code Σ exp(logDensity + logWidth) / room ≤ 1}. Such a row would tie all
 * the fibre's powers together in the factor, so only its curvature is listed, and its slopes are left to the remainder.
 */
final class OutputTerms {
    /** About how much of a lightpath's SNR multiplier shows as curvature in the logarithm of its power. */
    private static final double OWN_CURVATURE = 1.5;

    /** One cap, with each lightpath's share of the room at the point last evaluated. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record CapRow(int number, double roomMw, List<DirectedLightpath> lightpaths, double[] shares) {}

    private final List<CapRow> rows = new ArrayList<>();
    private final Function<DirectedLightpath, LightpathVariables> variables;

    /** Adds a constraint for each cap that could bind: no lightpath gains by more power than is best for it alone. */
    OutputTerms(OutputCaps caps, ExponentialProgram terms, Function<DirectedLightpath, LightpathVariables> variables) {
        this.variables = variables;
        for (OutputCaps.Cap cap : caps.all()) {
            List<DirectedLightpath> steerable = cap.lightpaths().stream()
                    .filter(DirectedLightpath::steerable)
                    .toList();
            double roomMw = caps.roomMw(cap) * (1 - TpaProgram.SAFETY);
            double wantedMw = 0;
            for (DirectedLightpath lightpath : steerable) {
                wantedMw += lightpath.widthGhz * lightpath.path.bestDensityMwPerGhz(lightpath.widthGhz);
            }
            if (roomMw > 0 && 2 * wantedMw > roomMw) {
                rows.add(new CapRow(
                        terms.atMostZero(Affine.constant(-1)), roomMw, steerable, new double[steerable.size()]));
            }
        }
    }

    void evaluate(double[] point, double[] constraints) {
        for (CapRow row : rows) {
            for (int k = 0; k < row.shares.length; k++) {
                LightpathVariables own = variables.apply(row.lightpaths.get(k));
                row.shares[k] =
                        Math.exp(own.logDensity().at(point) + own.logWidth().at(point)) / row.roomMw;
                constraints[row.number] += row.shares[k];
            }
        }
    }

    void differentiate(double[] multipliers, Derivatives derivatives) {
        for (CapRow row : rows) {
            double looseness = 0;
            for (int k = 0; k < row.shares.length; k++) {
                LightpathVariables own = variables.apply(row.lightpaths.get(k));
                double curvature = multipliers[row.number] * row.shares[k];
                derivatives.hessian(own.logDensity().number(), own.logDensity().number(), curvature);
                derivatives.hessian(own.logDensity().number(), own.logWidth().number(), curvature);
                derivatives.hessian(own.logWidth().number(), own.logWidth().number(), curvature);
                looseness +=
                        row.shares[k] * row.shares[k] / (curvature + OWN_CURVATURE * multipliers[own.snrConstraint()]);
            }
            derivatives.looseness(row.number, looseness);
        }
    }

    void addRemainder(double[] step, double[] weights, double[] toVariables, double[] toConstraints) {
        for (CapRow row : rows) {
            for (int k = 0; k < row.shares.length; k++) {
                LightpathVariables own = variables.apply(row.lightpaths.get(k));
                addSlope(row, k, own.logDensity().number(), step, weights, toVariables, toConstraints);
                addSlope(row, k, own.logWidth().number(), step, weights, toVariables, toConstraints);
            }
        }
    }

    private static void addSlope(
            CapRow row,
            int k,
            int variable,
            double[] step,
            double[] weights,
            double[] toVariables,
            double[] toConstraints) {
        if (variable >= 0) {
            toConstraints[row.number] += row.shares[k] * step[variable];
            toVariables[variable] += row.shares[k] * weights[row.number];
        }
    }
}
