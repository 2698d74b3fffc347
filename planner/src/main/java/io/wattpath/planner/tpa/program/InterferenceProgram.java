package io.wattpath.planner.tpa.program;

import io.wattpath.planner.convex.ConvexProgram;
import io.wattpath.planner.convex.Derivatives;
import io.wattpath.planner.convex.ExponentialProgram;

/** A program of exponential terms whose first constraints, the lightpaths' SNRs, also hold their neighbours' noise. */
public abstract class InterferenceProgram implements ConvexProgram {
    public final ExponentialProgram terms = new ExponentialProgram();

    protected abstract NeighbourTerms neighbours();

    @Override
    public double[] start() {
        return terms.start();
    }

    @Override
    public int constraintCount() {
        return terms.constraintCount();
    }

    @Override
    public double evaluate(double[] point, double[] constraints) {
        double objective = terms.evaluate(point, constraints);
        return neighbours().evaluate(point, constraints) ? objective : Double.NaN;
    }

    @Override
    public void differentiate(double[] point, double[] multipliers, Derivatives derivatives) {
        terms.differentiate(point, multipliers, derivatives);
        differentiateOwn(point, multipliers, derivatives);
        neighbours().differentiate(multipliers, derivatives);
    }

    /** Lists the derivatives of whatever a subclass adds to these functions. */
    protected void differentiateOwn(double[] point, double[] multipliers, Derivatives derivatives) {}

    @Override
    public void addRemainder(double[] step, double[] weights, double[] toVariables, double[] toConstraints) {
        neighbours().addRemainder(step, weights, toVariables, toConstraints);
    }
}
