package io.wattpath.rgo.planning;

import io.opentelemetry.context.Context;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkState;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A network's search for a fresh plan, which may outlast the round that began it. The first cut makes it start again, so
 * that its plan is the best for what is left. Through later cuts it runs on, or a flapping link would starve it, and its
 * plan is then adapted to all that has happened meanwhile.
 */
public final class Optimisation {
    private static final long CANCEL_CHECK_MS = 20;

    private final Executor executor;
    private @Nullable Search search;
    private boolean interrupted;
    private boolean deferred;

    /** One run of the planner, on a thread of its own. It reports to whichever round waits for it. */
    private static final class Search implements Monitor {
        final NetworkState state;
        final PlanOptions options;
        final CompletableFuture<Plan> plan = new CompletableFuture<>();
        volatile Monitor listener = Monitor.NONE;
        volatile boolean cancelled;

        Search(NetworkState state, PlanOptions options) {
            this.state = state;
            this.options = options;
        }

        @Override
        public void progress(String stage, double fraction) {
            listener.progress(stage, fraction);
        }

        @Override
        public void bestSoFar(double watts) {
            listener.bestSoFar(watts);
        }

        @Override
        public boolean cancelled() {
            return cancelled;
        }
    }

    public Optimisation(Executor executor) {
        this.executor = executor;
    }

    /** Stops the search, and forgets that it was ever held up. */
    public synchronized void reset() {
        dropSearch();
        interrupted = false;
        deferred = false;
    }

    /** Drops a search that was begun for other options or another scenario altogether. */
    synchronized void keepOnlyIfFor(EventBatch batch) {
        NetworkState state = batch.state();
        if (search != null) {
            NetworkState begun = search.state;
            if (!begun.options().equals(state.options())
                    || begun.revision() > state.revision()
                    || batch.last(NetworkEvent.Type.REPLACE)
                            .filter(event -> !begun.covers(event.offset()))
                            .isPresent()) {
                dropSearch();
            }
        }
    }

    /** Lets a cut be repaired first. Returns false if the search has ended, since its plan is then as quick a repair. */
    synchronized boolean defer(NetworkPlanner planner, NetworkState state, PlanOptions options) {
        if (search != null && search.plan.isDone()) {
            return false;
        }
        if (deferred) {
            start(planner, state, options);
        }
        deferred = true;
        interrupted = true;
        return true;
    }

    /**
     * Waits for the fresh plan of a state.
     *
     * @throws CancellationException if the monitor cancels
     */
    Plan await(NetworkPlanner planner, NetworkState state, PlanOptions options, Monitor monitor) {
        Search running = start(planner, state, options);
        running.listener = monitor;
        try {
            Plan plan = resultOf(running, monitor);
            boolean current = Objects.equals(running.state.scenario(), state.scenario())
                    && Objects.equals(running.options.previous(), options.previous());
            return current ? plan : planner.plan(state, options, plan, monitor);
        } catch (RuntimeException | Error e) {
            afterFailure(monitor.cancelled());
            throw e;
        } finally {
            running.listener = Monitor.NONE;
        }
    }

    private synchronized Search start(NetworkPlanner planner, NetworkState state, PlanOptions options) {
        if (search != null) {
            return search;
        }
        Search begun = new Search(state, options);
        search = begun;
        var unused = begun.plan.completeAsync(
                Context.current().wrapSupplier(() -> planner.plan(state, options, null, begun)), executor);
        return begun;
    }

    private static Plan resultOf(Search running, Monitor monitor) {
        while (true) {
            monitor.throwIfCancelled();
            try {
                return running.plan.get(CANCEL_CHECK_MS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                // Not yet.
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException failure
                        ? failure
                        : new IllegalStateException(String.valueOf(e.getCause()), e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("shutting down");
            }
        }
    }

    private synchronized void afterFailure(boolean preempted) {
        if (!preempted || !interrupted) {
            dropSearch();
        }
        interrupted |= preempted;
    }

    private void dropSearch() {
        if (search != null) {
            search.cancelled = true;
            search = null;
        }
    }
}
