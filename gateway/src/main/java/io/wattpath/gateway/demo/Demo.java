package io.wattpath.gateway.demo;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkOptions;
import io.wattpath.formats.Examples;
import io.wattpath.gateway.problem.Refusal;
import io.wattpath.gateway.store.Intake;
import io.wattpath.gateway.store.NetworkView;
import io.wattpath.gateway.store.Networks;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.replay.SyntheticDay;
import io.wattpath.planner.replay.Trace;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Replays a day in a loop, and gives way to anyone else who changes its network. It stores nothing: that the last
 * change was not its own is what keeps it paused over a restart.
 */
@Singleton
public final class Demo {
    public static final String NETWORK = "cost239";

    /** At a lighter peak one ring carries the whole day, and no fibre wakes. */
    private static final String EXAMPLE = "cost239-60";

    /** No token's name has a space, so nobody is taken for the demo. */
    public static final String AUTHOR = "synthetic demo";

    private static final int STEPS = 96;

    /** 16:00, when the day's rates are those of the network as loaded. */
    private static final int PEAK_STEP = 64;

    private static final long LOAD_RETRY_MS = 100;

    private final Networks networks;
    private final Intake intake;
    private final boolean enabled;
    private final Duration stepTime;
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "demo"));
    private List<Trace.Sample> day = List.of();
    private volatile boolean loaded;
    private volatile int step = PEAK_STEP;
    private volatile DemoState.@Nullable Pause pause;

    Demo(
            Networks networks,
            Intake intake,
            @ConfigProperty(name = "wattpath.demo.enabled") boolean enabled,
            @ConfigProperty(name = "wattpath.demo.step") Duration stepTime) {
        this.networks = networks;
        this.intake = intake;
        this.enabled = enabled;
        this.stepTime = stepTime;
    }

    void start(@Observes StartupEvent unusedEvent) {
        if (enabled) {
            clock.execute(this::tick);
        }
    }

    void stop(@Observes ShutdownEvent unusedEvent) {
        clock.shutdownNow();
    }

    /** Waits for a step that is under way, so that none can land on top of the user's change. */
    void giveWay(@Observes Intake.Sending change) {
        if (enabled
                && change.network().equals(NETWORK)
                && !AUTHOR.equals(change.event().by())) {
            synchronized (this) {
                pause = DemoState.Pause.CHANGED;
            }
        }
    }

    /** Never blocks. */
    public DemoState state() {
        if (!enabled) {
            return DemoState.OFF;
        }
        DemoState.Pause reason = pause;
        int now = step;
        String timeOfDay = LocalTime.MIDNIGHT
                .plus(Duration.ofDays(1).dividedBy(STEPS).multipliedBy(now))
                .toString();
        return new DemoState(
                reason == null ? DemoState.State.RUNNING : DemoState.State.PAUSED,
                reason,
                NETWORK,
                true,
                timeOfDay,
                now,
                STEPS);
    }

    boolean isLoading() {
        return enabled && !loaded;
    }

    synchronized DemoState pause() {
        requireEnabled();
        if (pause == null) {
            pause = DemoState.Pause.REQUESTED;
        }
        return state();
    }

    synchronized DemoState resume() {
        requireEnabled();
        if (pause != null) {
            Scenario example = Examples.scenario(EXAMPLE);
            if (networks.accepted(NETWORK)
                    .filter(network -> network.scenario().nodes().equals(example.nodes()))
                    .isEmpty()) {
                load();
            }
            advance();
            pause = null;
        }
        return state();
    }

    private synchronized void tick() {
        try {
            if (pause == null) {
                act(networks.accepted(NETWORK));
            }
            loaded = true;
        } catch (Refusal e) {
            // Kafka's absence passes, and the next tick tries again. A limit must not keep the gateway from being
            // ready.
            loaded |= e.status() != 503;
        } catch (RuntimeException e) {
            Log.warn("The demo's step failed", e);
        }
        if (!clock.isShutdown()) {
            var unused =
                    clock.schedule(this::tick, loaded ? stepTime.toMillis() : LOAD_RETRY_MS, TimeUnit.MILLISECONDS);
        }
    }

    private void act(Optional<NetworkView> network) {
        if (network.isEmpty() && !loaded) {
            load();
        } else if (network.isEmpty() || !AUTHOR.equals(network.get().state().changedBy())) {
            pause = DemoState.Pause.CHANGED;
        } else if (!network.get().pending()) {
            advance();
        }
    }

    private void load() {
        intake.put(
                NETWORK,
                NetworkEvent.replace(Examples.scenario(EXAMPLE), NetworkOptions.DEFAULT)
                        .withBy(AUTHOR));
        step = PEAK_STEP;
    }

    private void advance() {
        if (day.isEmpty()) {
            day = SyntheticDay.of(Examples.scenario(EXAMPLE), STEPS, 1).steps();
        }
        int next = (step + 1) % STEPS;
        intake.change(
                NETWORK,
                scenario -> NetworkEvent.traffic(day.get(next).changes()).withBy(AUTHOR));
        step = next;
    }

    private void requireEnabled() {
        if (!enabled) {
            throw new Refusal(409, "the demo is off; `wattpath up` runs it unless given --no-demo");
        }
    }
}
