package io.wattpath.planner.bound;

import io.wattpath.planner.convex.DualSimplex;
import io.wattpath.planner.convex.DualSimplex.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the watts of the amplifiers that a plan may switch off, together with what transponders and grooming pay for
 * saving spectrum. It searches best first over which fibres are lit, so that wherever its work runs out, the least bound
 * of the open branches holds for every plan.
 */
final class BranchAndCut {
    private static final double TOLERANCE = 1e-3;

    /** A branch is left after so many searches for new cuts. */
    private static final int MOST_SEARCHES = 2;

    /** Some fibres lit, some dark, and the others open. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Subproblem(double[] lower, double[] upper, double boundW, int number) {}

    private final FibreVariables fibres;
    private final Cuts cuts;
    private final LongRoutes longRoutes;
    private final List<Row> given;
    private final double[] costsW;
    private final double ceilingW;
    private final DualSimplex simplex;
    private final long mostWork;
    private final PriorityQueue<Subproblem> open = new PriorityQueue<>(
            Comparator.comparingDouble(Subproblem::boundW).thenComparingInt(branch -> -branch.number));
    private int created;
    private long ownWork;

    /**
     * @param wakingW by fibre, what lighting it adds
     * @param given rows that are known to hold
     * @param freeW how much of the surcharges the bound on transponders and grooming already holds
     */
    BranchAndCut(
            FibreVariables fibres,
            IntToDoubleFunction wakingW,
            Cuts cuts,
            LongRoutes longRoutes,
            List<Row> given,
            double freeW,
            long mostWork) {
        this.fibres = fibres;
        this.cuts = cuts;
        this.longRoutes = longRoutes;
        this.given = new ArrayList<>(given);
        this.mostWork = mostWork;
        costsW = new double[fibres.count()];
        double[] lower = new double[costsW.length];
        double[] upper = new double[costsW.length];
        for (int fibre = 0; fibre < fibres.topology.fibreCount(); fibre++) {
            if (fibres.topology.usable(fibre)) {
                costsW[fibres.of(fibre)] += wakingW.applyAsDouble(fibre);
                upper[fibres.of(fibre)] = 1;
            }
        }
        ceilingW = Arrays.stream(costsW).sum();
        for (int variable = 0; variable < fibres.extra; variable++) {
            lower[variable] = costsW[variable] == 0 ? upper[variable] : 0;
            // Many fibres draw the same, and ties make the simplex method stall.
            costsW[variable] *= 1 - 1e-6 * (variable * 37 % 101) / 101;
        }
        costsW[fibres.extra] = 1;
        Arrays.fill(upper, fibres.extra, upper.length, ceilingW + freeW);
        double[] signs = new double[upper.length - fibres.extra];
        Arrays.setAll(signs, k -> (k == 0 ? 1 : -1) / Math.max(1, ceilingW / fibres.extra));
        this.given.add(new Row(IntStream.range(fibres.extra, upper.length).toArray(), signs, -freeW * signs[0]));
        simplex = new DualSimplex(costsW, lower, upper);
        open.add(new Subproblem(lower, upper, 0, created++));
    }

    private boolean spent() {
        return ownWork + simplex.work() + cuts.work() + longRoutes.work() > mostWork;
    }

    /** Plans that pay more than the ceiling in extra watts are left out of the search, so the bound stops there. */
    double watts() {
        while (true) {
            Subproblem branch = open.remove();
            if (spent() || branch.boundW >= ceilingW) {
                return Math.min(branch.boundW, ceilingW);
            }
            double boundW = Math.max(branch.boundW, solve(branch));
            int variable = mostInDoubt(branch);
            if (boundW >= ceilingW || spent() || (variable < 0 && boundW > branch.boundW + TOLERANCE)) {
                open.add(new Subproblem(branch.lower, branch.upper, boundW, created++));
            } else if (variable < 0) {
                return branch.boundW;
            } else {
                double[] lower = branch.lower.clone();
                double[] upper = branch.upper.clone();
                lower[variable] = 1;
                upper[variable] = 0;
                open.add(new Subproblem(lower, branch.upper, boundW, created++));
                open.add(new Subproblem(branch.lower, upper, boundW, created++));
            }
        }
    }

    private double solve(Subproblem branch) {
        simplex.setBox(branch.lower, branch.upper);
        List<Row> candidates = new ArrayList<>();
        int searches = created == 1 ? Integer.MAX_VALUE : MOST_SEARCHES;
        while (!spent()) {
            Row side = simplex.brokenSide(TOLERANCE);
            Row row = side != null ? side : mostBroken(candidates);
            if (row != null) {
                if (!simplex.enter(row, side != null)) {
                    return simplex.boundWith(row, side != null, 2 * ceilingW);
                }
                continue;
            }
            candidates = broken();
            if (candidates.isEmpty() && (searches-- > 0 || mostInDoubt(branch) < 0)) {
                cuts.search(simplex.point());
                given.addAll(longRoutes.search(simplex.point()));
                candidates = broken();
            }
            if (candidates.isEmpty()) {
                break;
            }
        }
        return simplex.bound();
    }

    private List<Row> broken() {
        List<Row> rows = new ArrayList<>(given);
        cuts.addBroken(simplex.point(), rows);
        return mostBroken(rows) == null ? List.of() : rows;
    }

    /** Rows that hold are dropped from the list. */
    private @Nullable Row mostBroken(List<Row> rows) {
        Row worst = null;
        double most = 0;
        int kept = 0;
        for (Row row : rows) {
            double violation = row.violation(simplex.point());
            ownWork += row.variables().length + 4L;
            if (violation > 2 * TOLERANCE) {
                rows.set(kept++, row);
                if (violation * violation / row.variables().length > most) {
                    worst = row;
                    most = violation * violation / row.variables().length;
                }
            }
        }
        rows.subList(kept, rows.size()).clear();
        return worst;
    }

    /** The open variable that is furthest from whole, weighed by its watts; -1 if all are whole. */
    private int mostInDoubt(Subproblem branch) {
        int variable = -1;
        double most = 0;
        for (int k = 0; k < fibres.extra; k++) {
            double doubt = Math.min(simplex.point()[k], 1 - simplex.point()[k]);
            if (branch.lower[k] < branch.upper[k] && doubt > TOLERANCE && doubt * costsW[k] > most) {
                variable = k;
                most = doubt * costsW[k];
            }
        }
        return variable;
    }
}
