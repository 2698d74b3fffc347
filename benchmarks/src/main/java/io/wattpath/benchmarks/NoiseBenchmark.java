package io.wattpath.benchmarks;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.physics.Carrier;
import io.wattpath.planner.physics.FibreNoise;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/** The exact noise on every carrier of a fibre that holds 80. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields
public class NoiseBenchmark {
    @Param({"gn", "paper"})
    public String noiseModel;

    private FibreNoise fibre;
    private List<Carrier> carriers;

    @Setup
    public void fill() {
        fibre = FibreNoise.of(Link.of("a", "b", 800), Parameters.DEFAULTS.with(Parameter.NOISE_MODEL, noiseModel));
        carriers = IntStream.range(0, 80)
                .mapToObj(slot -> new Carrier(slot * 57.5, 37.5, 1))
                .toList();
    }

    @Benchmark
    public double fullFibre() {
        double sum = 0;
        for (int index = 0; index < carriers.size(); index++) {
            sum += fibre.on(index, carriers).total();
        }
        return sum;
    }
}
