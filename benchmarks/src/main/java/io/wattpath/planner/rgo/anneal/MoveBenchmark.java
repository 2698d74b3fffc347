package io.wattpath.planner.rgo.anneal;

import io.wattpath.benchmarks.GabrielNetworks;
import io.wattpath.formats.Examples;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.routing.RoutingProblem;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.NullMarked;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One move of the annealer's mix, half way through its cooling. It is in this package to reach the annealer. */
@NullMarked
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class MoveBenchmark {
    private static final double HEAT = 0.2;

    @Param({"cost239-60", "gabriel100"})
    public String network;

    private Annealer annealer;

    @Setup
    public void start() {
        RoutingProblem problem = new RoutingProblem(
                network.equals("gabriel100") ? GabrielNetworks.of(100, 2_500, 120, 1) : Examples.scenario(network));
        Population population =
                new Population(new SearchNetwork(problem, new ModeTable(problem), false), 1, 1, 1, Monitor.NONE);
        annealer = new Annealer(population.restore(population.best(), population.sizing(), 1, new SplittableRandom(1)));
    }

    @Benchmark
    public boolean move() {
        return annealer.step(HEAT);
    }
}
