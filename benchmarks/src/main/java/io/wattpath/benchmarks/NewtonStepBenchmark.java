package io.wattpath.benchmarks;

import io.wattpath.planner.convex.ConvexProgram;
import io.wattpath.planner.convex.InteriorPoint;
import io.wattpath.planner.convex.Termination;
import io.wattpath.planner.tpa.RelaxedProgram;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The sixth Newton step on a relaxed program, about half way: factorisation, both solves and new derivatives. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class NewtonStepBenchmark {
    private static final Termination HALF_WAY = new Termination(1e-5, 1e-6, 5);

    @Param({"50", "220", "1000"})
    public int lightpaths;

    private ConvexProgram program;
    private InteriorPoint solver;

    @Setup
    public void build() {
        program = new RelaxedProgram(TpaJobs.onCost239(lightpaths)).program();
    }

    @Setup(Level.Invocation)
    public void goHalfWay() {
        solver = new InteriorPoint(program, 0.1, HALF_WAY);
        solver.solve(() -> false);
    }

    @Benchmark
    public boolean step() {
        return solver.step();
    }
}
