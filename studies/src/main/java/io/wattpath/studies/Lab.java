package io.wattpath.studies;

import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.exact.ExactPlanner;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.parallel.Parallel;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Runs the plans of a study. The paper quotes traffic for COST239, whose reference load is 60 Tb/s; here a scenario's
 * own traffic stands for that load, and every other load is scaled in proportion.
 *
 * @param exactLimit for each exact solve
 */
public record Lab(Scenario reference, PlanOptions options, Duration exactLimit, Monitor monitor) {
    static final double REFERENCE_TBPS = 60;

    public Lab {
        if (reference.totalGbps() == 0) {
            throw new InvalidInputException(
                    reference.name(), "has no traffic to study; give --traffic or --total-tbps");
        }
        if (!reference.parameters().catalogue().isEmpty()) {
            throw new InvalidInputException(
                    reference.name(), "the studies vary the paper's OFDM transponder, so they cannot use a catalogue");
        }
    }

    /** The scenario at the load that the paper calls so many Tb/s. */
    Scenario at(double paperTbps) {
        return reference.scaledTo(reference.totalGbps() * paperTbps / REFERENCE_TBPS);
    }

    Lab with(String parameter, Object value) {
        return new Lab(reference.withParameter(parameter, value), options, exactLimit, monitor);
    }

    Plan plan(Scenario scenario, Strategy strategy) {
        monitor.throwIfCancelled();
        return new Planner().plan(scenario, options.withStrategy(strategy).withThreads(1));
    }

    ExactPlanner.ExactOptions exactSettings(Scenario scenario) {
        return ExactPlanner.settings(
                scenario, options.withStrategy(Strategy.PAPER).withThreads(1), exactLimit, Monitor.NONE);
    }

    /** Measures every point, side by side, and reports progress. */
    <T, R> List<R> sweep(String stage, List<T> points, Function<T, R> measure) {
        return sweep(stage, options.threads(), points, measure);
    }

    <T, R> List<R> sweep(String stage, int threads, List<T> points, Function<T, R> measure) {
        AtomicInteger done = new AtomicInteger();
        monitor.progress(stage, 0);
        return Parallel.map(threads, points, point -> {
            R result = measure.apply(point);
            monitor.progress(stage, (double) done.incrementAndGet() / points.size());
            return result;
        });
    }
}
