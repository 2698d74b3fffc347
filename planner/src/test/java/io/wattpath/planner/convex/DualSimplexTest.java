package io.wattpath.planner.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.convex.DualSimplex.Row;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

class DualSimplexTest {
    private static final int SIZE = 8;

    @Property(tries = 40, seed = "5")
    void agreesWithOjAlgoAsTheBoxShrinks(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] costs = random.doubles(SIZE, 0, 10).toArray();
        List<Row> rows = Stream.generate(() -> new Row(
                        IntStream.range(0, SIZE).toArray(),
                        random.doubles(SIZE, -0.3, 1).toArray(),
                        random.nextDouble()))
                .limit(12)
                .toList();
        double[] lower = new double[SIZE];
        double[] upper = new double[SIZE];
        Arrays.fill(upper, 1);
        DualSimplex simplex = new DualSimplex(costs, lower, upper);
        for (int fixed = 0; fixed < SIZE; fixed++) {
            simplex.setBox(lower, upper);
            Optimisation.Result expected = ojAlgo(costs, rows, lower, upper);
            if (expected.getState().isFeasible()) {
                assertThat(solve(simplex, rows)).isCloseTo(expected.getValue(), within(1e-4));
            } else {
                assertThat(solve(simplex, rows)).isGreaterThan(10.0 * SIZE);
            }
            lower[fixed] = random.nextInt(3) == 2 ? 1 : 0;
            upper[fixed] = lower[fixed];
        }
    }

    private static double solve(DualSimplex simplex, List<Row> rows) {
        while (true) {
            Row side = simplex.brokenSide(1e-8);
            Row row = side != null
                    ? side
                    : rows.stream()
                            .filter(each -> each.violation(simplex.point()) > 1e-8)
                            .findFirst()
                            .orElse(null);
            if (row == null) {
                return simplex.bound();
            }
            if (!simplex.enter(row, side != null)) {
                return simplex.boundWith(row, side != null, 1000);
            }
        }
    }

    private static Optimisation.Result ojAlgo(double[] costs, List<Row> rows, double[] lower, double[] upper) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        IntStream.range(0, SIZE)
                .forEach(
                        k -> model.addVariable().lower(lower[k]).upper(upper[k]).weight(costs[k]));
        for (Row row : rows) {
            Expression expression = model.addExpression().lower(row.least());
            IntStream.range(0, SIZE).forEach(k -> expression.set(k, row.factors()[k]));
        }
        return model.minimise();
    }
}
