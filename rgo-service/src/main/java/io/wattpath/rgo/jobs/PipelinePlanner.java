package io.wattpath.rgo.jobs;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.wattpath.events.LightpathJob;
import io.wattpath.events.NetworkState;
import io.wattpath.events.kafka.StageMetrics;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.tpa.Components;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaResult;
import io.wattpath.planner.tpa.TpaRunner;
import io.wattpath.rgo.planning.NetworkPlanner;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The command line's planner, with the TPA workers in place of its own threads, so both give the same plan. */
@Singleton
final class PipelinePlanner implements NetworkPlanner {
    private final JobExchange exchange;
    private final int jobsPerSolve;
    private final Timer ownTime;
    private final Timer waitTime;
    private final Counter proposals;

    PipelinePlanner(
            JobExchange exchange,
            MeterRegistry registry,
            @ConfigProperty(name = "wattpath.rgo.jobs-per-solve") int jobsPerSolve) {
        this.exchange = exchange;
        this.jobsPerSolve = jobsPerSolve;
        ownTime = StageMetrics.solveTime(registry, "rgo");
        waitTime = StageMetrics.solveTime(registry, "tpa-wait");
        proposals = StageMetrics.iterations(registry, "rgo");
    }

    @Override
    public Plan plan(NetworkState state, PlanOptions options, @Nullable Plan start, Monitor monitor) {
        Scenario scenario = Objects.requireNonNull(state.scenario());
        Workers workers = new Workers(state.network(), state.revision());
        long startNanos = System.nanoTime();
        Planner planner = new Planner(workers);
        Plan plan = start == null
                ? planner.plan(scenario, options, monitor)
                : planner.adapt(start, scenario, options, monitor);
        long waitedNanos = workers.waitedNanos.get();
        ownTime.record(System.nanoTime() - startNanos - waitedNanos, TimeUnit.NANOSECONDS);
        waitTime.record(waitedNanos, TimeUnit.NANOSECONDS);
        return plan;
    }

    /** The workers, as one plan sees them. */
    private final class Workers implements TpaRunner {
        final AtomicLong waitedNanos = new AtomicLong();

        private final String network;
        private final long revision;
        private final Context trace = Context.current();

        Workers(String network, long revision) {
            this.network = network;
            this.revision = revision;
        }

        @Override
        public List<TpaResult> solve(List<TpaJob> jobs, Monitor monitor) {
            proposals.increment(jobs.size());
            long startNanos = System.nanoTime();
            List<List<TpaJob>> packs =
                    jobs.stream().map(job -> JobPacking.pack(job, jobsPerSolve)).toList();
            List<LightpathJob> sent = packs.stream()
                    .flatMap(List::stream)
                    .map(pack -> new LightpathJob(network, revision, pack))
                    .toList();
            try (Scope scope = trace.makeCurrent()) {
                List<TpaResult> answers = exchange.solve(sent, monitor);
                List<TpaResult> results = new ArrayList<>();
                int from = 0;
                for (int i = 0; i < jobs.size(); i++) {
                    int to = from + packs.get(i).size();
                    results.add(Components.merge(jobs.get(i), answers.subList(from, to)));
                    from = to;
                }
                return results;
            } finally {
                waitedNanos.addAndGet(System.nanoTime() - startNanos);
            }
        }
    }
}
