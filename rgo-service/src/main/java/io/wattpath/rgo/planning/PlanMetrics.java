package io.wattpath.rgo.planning;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Topic;
import io.wattpath.events.kafka.Outbox;
import io.wattpath.events.kafka.StageMetrics;
import io.wattpath.planner.plan.Change;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.jboss.logging.Logger;

/** Logs and counts what is published. */
@Singleton
final class PlanMetrics {
    private static final Logger LOG = Logger.getLogger(PlanMetrics.class);

    private final MeterRegistry registry;
    private final Timer latency;
    private final Timer publishing;
    private final Counter events;
    private final Counter folded;
    private final Counter plans;
    private final List<Churn> churn;

    private record Churn(Counter counter, ToIntFunction<Change> count) {}

    PlanMetrics(MeterRegistry registry) {
        this.registry = registry;
        latency = StageMetrics.histogram(
                        "wattpath.event.to.plan", "From an event entering Kafka to its plan being there")
                .register(registry);
        publishing = StageMetrics.solveTime(registry, "publish");
        events = counter("wattpath.events", "Events that took effect").register(registry);
        folded = counter("wattpath.events.folded", "Events that shared the plan of a later one")
                .register(registry);
        plans = counter("wattpath.plans", "Plans that were published").register(registry);
        churn = List.of(
                churn("set-up", Change::setUp),
                churn("retuned", Change::retuned),
                churn("resized", Change::resized),
                churn("trimmed", change -> Objects.requireNonNullElse(change.trimmed(), 0)),
                churn("torn-down", Change::tornDown));
        Outbox.deadLetters(registry, Topic.EVENTS);
    }

    void published(Revision revision, long publishNanos) {
        EventBatch batch = revision.batch();
        publishing.record(publishNanos, TimeUnit.NANOSECONDS);
        batch.refused().forEach(refusal -> Outbox.report(registry, refusal.source(), refusal.reason()));
        events.increment(batch.accepted().size());
        if (!revision.changesPlan()) {
            return;
        }
        PublishedPlan lit = revision.lit();
        if (lit == null) {
            LOG.infof("Deleted %s", batch.state().network());
            return;
        }
        Instant now = Instant.now();
        batch.accepted().forEach(event -> latency.record(Duration.between(event.at(), now)));
        folded.increment(batch.accepted().size() - 1);
        plans.increment();
        Change change = lit.plan().change();
        if (change != null) {
            churn.forEach(kind -> kind.counter().increment(kind.count().applyAsInt(change)));
        }
        LOG.infof(
                "Published revision %d of %s: %.0f W, %d lightpaths, %d events",
                lit.revision(),
                lit.network(),
                lit.plan().power().totalW(),
                lit.plan().lightpaths().size(),
                batch.accepted().size());
    }

    private Churn churn(String action, ToIntFunction<Change> count) {
        return new Churn(
                counter("wattpath.lightpath.changes", "Lightpaths that re-planning touched")
                        .tag("action", action)
                        .register(registry),
                count);
    }

    private static Counter.Builder counter(String name, String description) {
        return Counter.builder(name).description(description);
    }
}
