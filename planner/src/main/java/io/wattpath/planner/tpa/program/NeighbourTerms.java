package io.wattpath.planner.tpa.program;

import io.wattpath.planner.convex.Derivatives;
import io.wattpath.planner.tpa.state.Interference;
import io.wattpath.planner.tpa.state.SpectrumOrder;
import java.util.Arrays;
import java.util.List;

/**
 * The neighbours' part of the SNR constraints, which holds nearly all of a program's derivatives. Pair (i, j) adds
 * {@code exp(logSnr_i) · gain · exp(2·logDensity_j + logWidth_j) / (|center_i − center_j| + offset)} to constraint i.
 *
 * <p>Only each lightpath's own curvature, and that between the centres of adjacent lightpaths, is listed for factorising. All else
 * is the remainder, which costs one pass over the pairs.
 */
public final class NeighbourTerms {
    /** About how much of a lightpath's own multiplier shows as curvature in the logarithm of its strength. */
    private static final double OWN_CURVATURE = 0.3;

    /** The share of distant pairs' curvature that is listed on a centre's diagonal. */
    private static final double DISTANT_SHARE = 0.2;

    private final int[] starts;
    private final int[] sources;
    private final double[] gains;
    private final double[] offsetsGhz;
    private final List<LightpathVariables> lightpaths;
    private final int count;

    /** By lightpath: the number of its constraint and of its variables, or -1. */
    private final int[] rows;

    private final int[] snrs;
    private final int[] densities;
    private final int[] widths;
    private final int[] centers;

    /** By pair: its value, and the derivative of its logarithm by the victim's centre. */
    private final double[] terms;

    private final double[] slopes;

    /** The pairs whose centres are joined in the factor, and their victims. */
    private final int[] joined;

    private final int[] joinedVictims;

    private final int[] joinedSources;
    private final double[] joinedStiffness;

    /** Whether any centre is a variable. */
    private final boolean moving;

    private final double[] totals;
    private final double[] prices;

    /** By lightpath: the priced noise that it causes, which is also the curvature in its strength's logarithm. */
    private final double[] harm;

    private final double[] distantCurvature;

    /** @param joinedPairs the lightpaths whose centres share a constraint, and so a place in the factor */
    public NeighbourTerms(
            Interference interference, List<LightpathVariables> lightpaths, List<SpectrumOrder.Gap> joinedPairs) {
        starts = interference.starts;
        sources = interference.sources;
        gains = interference.gains;
        offsetsGhz = interference.offsetsGhz;
        this.lightpaths = lightpaths;
        count = lightpaths.size();
        rows = new int[count];
        snrs = new int[count];
        densities = new int[count];
        widths = new int[count];
        centers = new int[count];
        for (int k = 0; k < count; k++) {
            LightpathVariables lightpath = lightpaths.get(k);
            rows[k] = lightpath.snrConstraint();
            snrs[k] = lightpath.logSnr().number();
            densities[k] = lightpath.logDensity().number();
            widths[k] = lightpath.logWidth().number();
            centers[k] = lightpath.center().number();
        }
        terms = new double[gains.length];
        slopes = new double[gains.length];
        totals = new double[count];
        prices = new double[count];
        harm = new double[count];
        distantCurvature = new double[count];
        int[] pairs = new int[2 * joinedPairs.size()];
        joinedVictims = new int[pairs.length];
        int found = 0;
        for (SpectrumOrder.Gap gap : joinedPairs) {
            int[] ends = {interference.number(gap.below()), interference.number(gap.above())};
            for (int side = 0; side < 2; side++) {
                joinedVictims[found] = ends[side];
                pairs[found] = pair(ends[side], ends[1 - side]);
                found += pairs[found] < 0 ? 0 : 1;
            }
        }
        joined = Arrays.copyOf(pairs, found);
        joinedSources = new int[found];
        Arrays.setAll(joinedSources, k -> sources[joined[k]]);
        joinedStiffness = new double[found];
        moving = Arrays.stream(centers).anyMatch(center -> center >= 0);
    }

    private int pair(int victim, int source) {
        for (int pair = starts[victim]; pair < starts[victim + 1]; pair++) {
            if (sources[pair] == source) {
                return pair;
            }
        }
        return -1;
    }

    /** Adds the terms to the constraints. False if two lightpaths have passed through each other. */
    boolean evaluate(double[] point, double[] constraints) {
        double[] strengths = new double[count];
        double[] centersGhz = new double[count];
        for (int k = 0; k < count; k++) {
            LightpathVariables lightpath = lightpaths.get(k);
            strengths[k] = Math.exp(
                    2 * lightpath.logDensity().at(point) + lightpath.logWidth().at(point));
            centersGhz[k] = TpaProgram.UNIT_GHZ * lightpath.center().at(point);
        }
        for (int k = 0; k < count; k++) {
            if (rows[k] >= 0) {
                totals[k] = evaluate(k, Math.exp(point[snrs[k]]), strengths, centersGhz);
                constraints[rows[k]] += totals[k];
                if (Double.isNaN(totals[k])) {
                    return false;
                }
            }
        }
        return true;
    }

    private double evaluate(int victim, double snr, double[] strengths, double[] centersGhz) {
        double total = 0;
        for (int pair = starts[victim]; pair < starts[victim + 1]; pair++) {
            int source = sources[pair];
            double side = ((source - victim) >> 31) | 1;
            double distanceGhz = side * (centersGhz[source] - centersGhz[victim]) + offsetsGhz[pair];
            if (distanceGhz <= 0) {
                return Double.NaN;
            }
            double inverse = 1 / distanceGhz;
            terms[pair] = snr * gains[pair] * strengths[source] * inverse;
            slopes[pair] = side * TpaProgram.UNIT_GHZ * inverse;
            total += terms[pair];
        }
        return total;
    }

    void differentiate(double[] multipliers, Derivatives derivatives) {
        Arrays.fill(harm, 0);
        double[] curvature = new double[count];
        for (int k = 0; k < count; k++) {
            prices[k] = rows[k] < 0 ? 0 : multipliers[rows[k]];
            sumCurvature(k, curvature);
        }
        System.arraycopy(curvature, 0, distantCurvature, 0, count);
        for (int k = 0; k < joined.length; k++) {
            int victim = joinedVictims[k];
            int source = joinedSources[k];
            double stiffness = stiffness(victim, joined[k]);
            joinedStiffness[k] = stiffness;
            derivatives.hessian(centers[victim], centers[victim], stiffness);
            derivatives.hessian(centers[source], centers[source], stiffness);
            derivatives.hessian(centers[victim], centers[source], -stiffness);
            distantCurvature[victim] -= stiffness;
            distantCurvature[source] -= stiffness;
        }
        double[] strengthGive = new double[count];
        double[] centerGive = new double[count];
        for (int k = 0; k < count; k++) {
            distantCurvature[k] = DISTANT_SHARE * Math.max(0, distantCurvature[k]);
            derivatives.hessian(centers[k], centers[k], distantCurvature[k]);
            derivatives.hessian(densities[k], densities[k], 4 * harm[k]);
            derivatives.hessian(densities[k], widths[k], 2 * harm[k]);
            derivatives.hessian(widths[k], widths[k], harm[k]);
            strengthGive[k] = densities[k] < 0 ? 0 : 1 / (harm[k] + OWN_CURVATURE * prices[k]);
            centerGive[k] = centers[k] < 0 || curvature[k] == 0 ? 0 : 1 / curvature[k];
        }
        for (int k = 0; k < count; k++) {
            if (rows[k] >= 0) {
                derivatives.jacobian(rows[k], snrs[k], totals[k]);
                derivatives.hessian(snrs[k], snrs[k], prices[k] * totals[k]);
                derivatives.looseness(rows[k], looseness(k, strengthGive, centerGive));
            }
        }
    }

    private void sumCurvature(int victim, double[] curvature) {
        double own = 0;
        for (int pair = starts[victim]; pair < starts[victim + 1]; pair++) {
            double stiffness = stiffness(victim, pair);
            harm[sources[pair]] += prices[victim] * terms[pair];
            curvature[sources[pair]] += stiffness;
            own += stiffness;
        }
        curvature[victim] += own;
    }

    /** A priced pair's second derivative by either centre. */
    private double stiffness(int victim, int pair) {
        return 2 * prices[victim] * terms[pair] * slopes[pair] * slopes[pair];
    }

    private double looseness(int victim, double[] strengthGive, double[] centerGive) {
        double sum = 0;
        double pull = 0;
        for (int pair = starts[victim]; pair < starts[victim + 1]; pair++) {
            double force = terms[pair] * slopes[pair];
            sum += terms[pair] * terms[pair] * strengthGive[sources[pair]] + force * force * centerGive[sources[pair]];
            pull += force;
        }
        return sum + pull * pull * centerGive[victim];
    }

    /** See {@link ConvexProgram#addRemainder}: the product with all derivatives, less that with the listed ones. */
    void addRemainder(double[] step, double[] weights, double[] toVariables, double[] toConstraints) {
        // Strength and centre lie side by side, since a pair reads both and writes both.
        double[] steps = new double[2 * count];
        double[] sums = new double[2 * count];
        for (int k = 0; k < count; k++) {
            steps[2 * k] = 2 * at(step, densities[k]) + at(step, widths[k]);
            steps[2 * k + 1] = at(step, centers[k]);
            sums[2 * k] = -harm[k] * steps[2 * k];
            sums[2 * k + 1] = -distantCurvature[k] * steps[2 * k + 1];
        }
        for (int k = 0; k < count; k++) {
            if (rows[k] >= 0) {
                double weight = weights[rows[k]] + prices[k] * step[snrs[k]];
                double change = moving ? multiply(k, weight, steps, sums) : multiplyInPlace(k, weight, steps, sums);
                toConstraints[rows[k]] += change;
                toVariables[snrs[k]] += prices[k] * change;
            }
        }
        for (int k = 0; moving && k < joined.length; k++) {
            int victim = joinedVictims[k];
            int source = joinedSources[k];
            double force = joinedStiffness[k] * (steps[2 * victim + 1] - steps[2 * source + 1]);
            sums[2 * victim + 1] -= force;
            sums[2 * source + 1] += force;
        }
        for (int k = 0; k < count; k++) {
            add(toVariables, densities[k], 2 * sums[2 * k]);
            add(toVariables, widths[k], sums[2 * k]);
            add(toVariables, centers[k], sums[2 * k + 1]);
        }
    }

    /** One victim's pairs times a step. Returns the change in its noise. */
    private double multiply(int victim, double weight, double[] steps, double[] sums) {
        double price = prices[victim];
        double centerStep = steps[2 * victim + 1];
        double change = 0;
        double pull = 0;
        for (int pair = starts[victim], end = starts[victim + 1]; pair < end; pair++) {
            int at = 2 * sources[pair];
            double term = terms[pair];
            double closing = slopes[pair] * (centerStep - steps[at + 1]);
            double growth = term * (steps[at] + closing);
            double priced = term * weight + price * growth;
            double force = slopes[pair] * (priced + price * term * closing);
            change += growth;
            pull += force;
            sums[at] += priced;
            sums[at + 1] -= force;
        }
        sums[2 * victim + 1] += pull;
        return change;
    }

    /** The same where no centre moves, in half the time. */
    private double multiplyInPlace(int victim, double weight, double[] steps, double[] sums) {
        double price = prices[victim];
        double change = 0;
        for (int pair = starts[victim], end = starts[victim + 1]; pair < end; pair++) {
            int at = 2 * sources[pair];
            double growth = terms[pair] * steps[at];
            change += growth;
            sums[at] += terms[pair] * weight + price * growth;
        }
        return change;
    }

    private static double at(double[] vector, int variable) {
        return variable < 0 ? 0 : vector[variable];
    }

    private static void add(double[] vector, int variable, double value) {
        if (variable >= 0) {
            vector[variable] += value;
        }
    }
}
