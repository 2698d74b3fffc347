package io.wattpath.gateway.demo;

import io.quarkus.logging.Log;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkOptions;
import io.wattpath.events.PublishedPlan;
import io.wattpath.gateway.problem.Refusal;
import io.wattpath.gateway.store.Intake;
import io.wattpath.gateway.store.NetworkView;
import io.wattpath.gateway.store.Networks;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.plan.Plan;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Replays a day on one network, and gives way to anyone else who changes it. It stores nothing: that the last change
 * was not its own is what keeps it paused over a restart.
 */
final class DemoNetwork {
    final String id;
    private final Supplier<DemoDay> dayMaker;
    private final Networks networks;
    private final Intake intake;
    private volatile @Nullable DemoDay day;
    private volatile boolean loaded;
    private volatile int step = DemoDay.FIRST_STEP;
    private volatile DemoState.@Nullable Pause pause;

    DemoNetwork(String id, Supplier<DemoDay> dayMaker, Networks networks, Intake intake) {
        this.id = id;
        this.dayMaker = dayMaker;
        this.networks = networks;
        this.intake = intake;
    }

    /** Never blocks. */
    DemoState state(List<String> all) {
        DemoState.Pause reason = pause;
        int now = step % DemoDay.STEPS;
        return new DemoState(
                reason == null ? DemoState.State.RUNNING : DemoState.State.PAUSED,
                reason,
                id,
                true,
                LocalTime.MIDNIGHT.plus(DemoDay.STEP.multipliedBy(now)).toString(),
                now,
                DemoDay.STEPS,
                day != null && day.isAhead(),
                all);
    }

    boolean isLoaded() {
        return loaded;
    }

    boolean wasChanged() {
        return pause == DemoState.Pause.CHANGED;
    }

    /** Waits for a step that is under way, so that none can land on top of the user's change. */
    synchronized void giveWay() {
        pause = DemoState.Pause.CHANGED;
    }

    synchronized void pause() {
        if (pause == null) {
            pause = DemoState.Pause.REQUESTED;
        }
    }

    synchronized void resume() {
        if (pause != null) {
            Optional<NetworkView> network = networks.accepted(id)
                    .filter(view ->
                            view.scenario().nodes().equals(day().scenario().nodes()));
            if (network.isEmpty()) {
                load();
            }
            advance(network);
            pause = null;
        }
    }

    synchronized void tick() {
        try {
            if (pause == null) {
                act(networks.accepted(id));
            }
            loaded = true;
        } catch (Refusal e) {
            // Kafka's absence passes, and the next tick tries again. A limit must not keep the gateway from being
            // ready.
            loaded |= e.status() != 503;
        } catch (RuntimeException e) {
            Log.warn("The demo's step failed", e);
        }
    }

    private void act(Optional<NetworkView> network) {
        if (network.isEmpty() && !loaded) {
            load();
        } else if (network.isEmpty()
                || !Demo.AUTHOR.equals(network.get().state().changedBy())) {
            pause = DemoState.Pause.CHANGED;
        } else if (!network.get().pending()) {
            advance(network);
        }
    }

    private void load() {
        day = dayMaker.get();
        step = DemoDay.FIRST_STEP;
        intake.put(
                id, NetworkEvent.replace(day.scenario(), NetworkOptions.DEFAULT).withBy(Demo.AUTHOR));
    }

    private void advance(Optional<NetworkView> network) {
        int next = step + 1;
        Plan lit = network.map(NetworkView::published).map(PublishedPlan::plan).orElse(null);
        List<RateChange> rates = day().rates(next, lit);
        intake.change(id, scenario -> NetworkEvent.traffic(rates).withBy(Demo.AUTHOR));
        step = next;
    }

    private DemoDay day() {
        if (day == null) {
            day = dayMaker.get();
        }
        return day;
    }
}
