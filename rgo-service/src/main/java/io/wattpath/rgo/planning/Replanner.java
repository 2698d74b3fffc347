package io.wattpath.rgo.planning;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Scope;
import io.wattpath.events.Cause;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkOptions;
import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.kafka.LogScope;
import io.wattpath.events.kafka.Traces;
import io.wattpath.operations.replay.LeastTimeOn;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Plan;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One round of a network: folds its waiting events, plans from the lit plan, and publishes. If that fails it halves the
 * run of events until the first half can be planned or one event is left, which is given up after a few tries. Where
 * the events hold both a cut and an optimise, the cut is repaired first.
 */
@Singleton
public final class Replanner {
    private static final Logger LOG = Logger.getLogger(Replanner.class);
    private static final Change NO_CHANGE = new Change(0, 0, 0, 0, 0, 0, 0, 0, List.of());
    private static final int TRACES_LINKED = 128;

    private final NetworkPlanner planner;
    private final PlanMetrics report;
    private final Tracer tracer;

    Replanner(NetworkPlanner planner, PlanMetrics report, Tracer tracer) {
        this.planner = planner;
        this.report = report;
        this.tracer = tracer;
    }

    /**
     * Returns what is now published, which covers at least the first event.
     *
     * @throws CancellationException if the round is preempted
     * @throws Publisher.Interrupted if the publisher is
     */
    public Snapshot run(Snapshot before, List<PendingEvent> events, Round round) {
        List<PendingEvent> run = events.stream()
                .filter(event -> !before.state().covers(event.offset()))
                .toList();
        if (run.isEmpty()) {
            return before;
        }
        run = untilOptimiseAfterCuts(before.state(), run);
        for (int tries = 1; ; ) {
            try {
                return attempt(before, run, round);
            } catch (Publisher.Interrupted e) {
                throw e;
            } catch (RuntimeException | Error e) {
                round.monitor().throwIfCancelled();
                LOG.debug("Planning failed", e);
                if (run.size() > 1) {
                    run = run.subList(0, run.size() / 2);
                } else if (tries++ == DeadLetter.TRIES) {
                    return giveUp(before, run.get(0), DeadLetter.reason(e), DeadLetter.TRIES, round.publisher());
                }
            }
        }
    }

    /** Makes a dead letter of a network's next event, and leaves its plan as it is. */
    Snapshot giveUp(Snapshot before, PendingEvent event, String reason, int tries, Publisher publisher) {
        NetworkState state = before.state();
        try (LogScope log = LogScope.of(state.network(), state.revisionAt(event.offset()))) {
            EventBatch batch = EventBatch.refusing(state, event, "planning failed: " + reason, tries);
            return publish(new Revision(batch, before.lit(), before.lit(), null), publisher);
        }
    }

    /** An optimise that comes after all the cuts need not be deferred: it is left to the next round, and keeps its revision. */
    private static List<PendingEvent> untilOptimiseAfterCuts(NetworkState state, List<PendingEvent> events) {
        int first = (int) events.stream()
                .takeWhile(event -> event.peek()
                        .filter(change -> change.type() == NetworkEvent.Type.OPTIMISE)
                        .isEmpty())
                .count();
        List<PendingEvent> before = events.subList(0, first);
        boolean split = state.exists()
                && before.stream().anyMatch(PendingEvent::mayCut)
                && events.stream().skip(first).noneMatch(PendingEvent::mayCut);
        return split ? before : events;
    }

    private Snapshot attempt(Snapshot before, List<PendingEvent> events, Round round) {
        String network = before.state().network();
        PendingEvent last = events.get(events.size() - 1);
        long revision = before.state().revisionAt(last.offset());
        SpanBuilder builder = Traces.span(tracer, "plan", last.trace(), network, revision);
        events.stream()
                .limit(Math.min(TRACES_LINKED, events.size() - 1))
                .forEach(folded ->
                        builder.addLink(Span.fromContext(folded.trace()).getSpanContext()));
        Span span = builder.startSpan();
        try (Scope trace = span.makeCurrent();
                LogScope log = LogScope.of(network, revision)) {
            EventBatch batch = EventBatch.of(before.state(), events);
            round.preemption().planning(batch.state());
            Revision next = plan(batch, before.lit(), round);
            round.monitor().throwIfCancelled();
            Snapshot after = publish(next, round.publisher());
            Cause cause = next.cause();
            if (next.lit() == null || (cause != null && (cause.first() || cause.optimised()))) {
                round.optimisation().reset();
            }
            return after;
        } catch (RuntimeException e) {
            span.recordException(e).setStatus(StatusCode.ERROR);
            throw e;
        } finally {
            span.end();
        }
    }

    private Revision plan(EventBatch batch, @Nullable PublishedPlan wasLit, Round round) {
        NetworkState state = batch.state();
        Scenario scenario = state.scenario();
        if (batch.accepted().isEmpty() || scenario == null) {
            return new Revision(batch, wasLit, batch.accepted().isEmpty() ? wasLit : null, null);
        }
        Optimisation optimisation = round.optimisation();
        optimisation.keepOnlyIfFor(batch);
        if (wasLit == null || wasLit.revision() < state.createdRevision()) {
            Plan first = optimisation.await(planner, state, state.options().toPlanOptions(), round.monitor());
            return new Revision(batch, wasLit, published(state, state.options(), first, Map.of()), Cause.FIRST);
        }

        PlanOptions afresh =
                state.options().toPlanOptions().withPrevious(wasLit.plan()).withAfresh(true);
        boolean asked = state.afreshRevision() > wasLit.revision();
        boolean deferred = asked
                && wasLit.options().canPlan(scenario)
                && !Cause.cutBetween(wasLit.scenario(), scenario).isEmpty()
                && optimisation.defer(planner, state, afresh);
        // New options come into force with the optimise that they ask for.
        NetworkOptions options = asked && !deferred ? state.options() : wasLit.options();
        PlanOptions fromLit = options.toPlanOptions().withPrevious(wasLit.plan());
        Instant measuredAt = batch.measuredAt();
        Map<String, Instant> keptUntil = Objects.requireNonNullElse(wasLit.keptUntil(), Map.of());
        Plan plan;
        if (asked && !deferred) {
            plan = optimisation.await(planner, state, afresh, round.monitor());
        } else if (scenario.equals(wasLit.scenario()) && (measuredAt == null || keptUntil.isEmpty())) {
            plan = wasLit.plan().withChange(NO_CHANGE);
        } else if (measuredAt != null) {
            LeastTimeOn.Held held = LeastTimeOn.replan(
                    scenario,
                    new LeastTimeOn.Held(wasLit.plan(), keptUntil),
                    measuredAt,
                    wanted -> planner.plan(state.withScenario(wanted), fromLit, null, round.monitor()));
            plan = held.plan();
            keptUntil = held.keptUntil();
        } else {
            plan = planner.plan(state, fromLit, null, round.monitor());
        }
        boolean replaced = batch.last(NetworkEvent.Type.REPLACE).isPresent();
        return new Revision(
                batch,
                wasLit,
                published(state, options, plan, keptUntil),
                Cause.between(wasLit.scenario(), scenario, replaced, asked && !deferred, deferred));
    }

    private static PublishedPlan published(
            NetworkState state, NetworkOptions options, Plan plan, Map<String, Instant> keptUntil) {
        return new PublishedPlan(
                state.network(),
                state.revision(),
                Instant.now(),
                options,
                Objects.requireNonNull(state.scenario()),
                plan.withRevision(state.revision()),
                keptUntil.isEmpty() ? null : keptUntil);
    }

    private Snapshot publish(Revision revision, Publisher publisher) {
        long startNanos = System.nanoTime();
        publisher.publish(revision);
        report.published(revision, System.nanoTime() - startNanos);
        return revision.snapshot();
    }
}
