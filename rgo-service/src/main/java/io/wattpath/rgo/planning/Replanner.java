package io.wattpath.rgo.planning;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Scope;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.kafka.LogScope;
import io.wattpath.events.kafka.Traces;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One round of a network: folds its waiting events, plans from the lit plan, and publishes. If that fails it halves the
 * run of events until the first half can be planned or one event is left, which is given up after a few tries.
 */
@Singleton
public final class Replanner {
    private static final Logger LOG = Logger.getLogger(Replanner.class);
    private static final Change NO_CHANGE = new Change(0, 0, 0, 0, 0, 0, 0, 0, List.of());
    private static final int TRACES_LINKED = 128;

    private final NetworkPlanner planner;
    private final RoundReport report;
    private final Tracer tracer;

    Replanner(NetworkPlanner planner, RoundReport report, Tracer tracer) {
        this.planner = planner;
        this.report = report;
        this.tracer = tracer;
    }

    /**
     * Returns what is now published, which covers at least the first event.
     *
     * @throws CancellationException if the monitor cancels
     * @throws Publisher.Interrupted if the publisher does
     */
    public Snapshot run(Snapshot before, List<PendingEvent> events, Publisher publisher, Monitor monitor) {
        List<PendingEvent> run = events.stream()
                .filter(event -> event.logged().revision() > before.state().revision())
                .toList();
        if (run.isEmpty()) {
            return before;
        }
        for (int tries = 1; ; ) {
            try {
                return attempt(before, run, publisher, monitor);
            } catch (Publisher.Interrupted e) {
                throw e;
            } catch (RuntimeException | Error e) {
                monitor.throwIfCancelled();
                if (run.size() > 1) {
                    run = run.subList(0, run.size() / 2);
                } else if (tries++ == DeadLetter.TRIES) {
                    return giveUp(before, run.get(0), e, publisher);
                }
            }
        }
    }

    private Snapshot attempt(Snapshot before, List<PendingEvent> events, Publisher publisher, Monitor monitor) {
        String network = before.state().network();
        PendingEvent last = events.get(events.size() - 1);
        SpanBuilder builder =
                Traces.span(tracer, "plan", last.trace(), network, last.logged().revision());
        events.stream()
                .limit(Math.min(TRACES_LINKED, events.size() - 1))
                .forEach(folded ->
                        builder.addLink(Span.fromContext(folded.trace()).getSpanContext()));
        Span span = builder.startSpan();
        try (Scope trace = span.makeCurrent();
                LogScope log = LogScope.of(network, last.logged().revision())) {
            Fold fold = Fold.of(before.state(), events);
            PublishedPlan lit = fold.accepted().isEmpty() ? before.lit() : plan(fold.state(), before.lit(), monitor);
            return publish(new Revision(fold, before.lit(), lit), publisher);
        } catch (RuntimeException e) {
            span.recordException(e).setStatus(StatusCode.ERROR);
            throw e;
        } finally {
            span.end();
        }
    }

    private @Nullable PublishedPlan plan(NetworkState state, @Nullable PublishedPlan wasLit, Monitor monitor) {
        Scenario scenario = state.scenario();
        if (scenario == null) {
            return null;
        }
        PlanOptions options = state.options().toPlanOptions();
        if (wasLit != null && wasLit.revision() >= state.createdRevision()) {
            boolean afresh = state.afreshRevision() > wasLit.revision();
            if (!afresh && scenario.equals(wasLit.scenario())) {
                return published(state, scenario, wasLit.plan().withChange(NO_CHANGE));
            }
            options = options.withPrevious(wasLit.plan()).withAfresh(afresh);
        }
        return published(state, scenario, planner.plan(state.network(), state.revision(), scenario, options, monitor));
    }

    private static PublishedPlan published(NetworkState state, Scenario scenario, Plan plan) {
        return new PublishedPlan(
                state.network(),
                state.revision(),
                Instant.now(),
                state.options(),
                scenario,
                plan.withRevision(state.revision()));
    }

    private Snapshot giveUp(Snapshot before, PendingEvent event, Throwable failure, Publisher publisher) {
        try (LogScope log = LogScope.of(before.state().network(), event.logged().revision())) {
            LOG.debug("Planning failed", failure);
            String reason = "planning failed: " + DeadLetter.reason(failure);
            Fold fold = Fold.refusing(before.state(), event, reason, DeadLetter.TRIES);
            return publish(new Revision(fold, before.lit(), before.lit()), publisher);
        }
    }

    private Snapshot publish(Revision revision, Publisher publisher) {
        long startNanos = System.nanoTime();
        publisher.publish(revision);
        report.published(revision, System.nanoTime() - startNanos);
        return revision.snapshot();
    }
}
