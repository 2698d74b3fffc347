package io.wattpath.events.kafka;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.IntStream;

/** The meters that more than one service reports to, which must agree in labels and buckets. */
public final class StageMetrics {
    private static final Duration[] BUCKETS = IntStream.of(
                    5, 10, 25, 50, 100, 150, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000, 60_000, 300_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private StageMetrics() {}

    public static Timer.Builder histogram(String name, String description) {
        return Timer.builder(name).description(description).serviceLevelObjectives(BUCKETS);
    }

    public static Timer solveTime(MeterRegistry registry, String stage) {
        return histogram("wattpath.solve", "Time in a stage of planning")
                .tag("stage", stage)
                .register(registry);
    }

    public static Counter iterations(MeterRegistry registry, String stage) {
        return Counter.builder("wattpath.solve.iterations")
                .description("Proposals that RGO made, convex programs that TPA solved, and their Newton steps")
                .tag("stage", stage)
                .register(registry);
    }
}
