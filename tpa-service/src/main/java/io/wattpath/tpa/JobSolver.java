package io.wattpath.tpa;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.wattpath.events.LightpathJob;
import io.wattpath.events.kafka.StageMetrics;
import io.wattpath.events.kafka.Traces;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.TpaResult;
import io.wattpath.planner.tpa.TpaSolver;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.logging.Logger;

/** The planner's convex stage, with its metrics and its span. */
@Singleton
final class JobSolver {
    private static final Logger LOG = Logger.getLogger(JobSolver.class);

    private final Tracer tracer;
    private final Timer time;
    private final Counter programs;
    private final Counter newtonSteps;
    private final Counter failedPrograms;
    private final AtomicInteger running = new AtomicInteger();

    JobSolver(Tracer tracer, MeterRegistry registry) {
        this.tracer = tracer;
        time = StageMetrics.solveTime(registry, "tpa");
        programs = StageMetrics.iterations(registry, "tpa");
        newtonSteps = StageMetrics.iterations(registry, "newton");
        failedPrograms = Counter.builder("wattpath.solve.failures")
                .description("Convex programs that ended in numerical failure")
                .register(registry);
        Gauge.builder("wattpath.tpa.running.jobs", running::get)
                .description("Jobs that this worker is solving")
                .register(registry);
    }

    TpaResult solve(LightpathJob job, Monitor monitor) {
        int lightpaths = job.job().lightpaths().size();
        Span span = Traces.span(tracer, "tpa", Context.current(), job.network(), job.revision())
                .setAttribute("wattpath.lightpaths", lightpaths)
                .startSpan();
        long startNanos = System.nanoTime();
        running.incrementAndGet();
        try {
            TpaResult result = TpaSolver.solve(job.job(), monitor);
            long nanos = System.nanoTime() - startNanos;
            time.record(nanos, TimeUnit.NANOSECONDS);
            programs.increment(result.work().programs());
            newtonSteps.increment(result.work().newtonSteps());
            failedPrograms.increment(result.work().failed());
            if (result.work().failed() > 0) {
                LOG.warnf(
                        "%d convex programs of %s for revision %d ended in numerical failure",
                        result.work().failed(), job.network(), job.revision());
            }
            LOG.infof(
                    "Solved %d lightpaths of %s for revision %d in %d ms",
                    lightpaths, job.network(), job.revision(), TimeUnit.NANOSECONDS.toMillis(nanos));
            return result;
        } catch (RuntimeException e) {
            span.recordException(e).setStatus(StatusCode.ERROR);
            throw e;
        } finally {
            running.decrementAndGet();
            span.end();
        }
    }
}
