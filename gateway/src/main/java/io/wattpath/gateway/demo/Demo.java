package io.wattpath.gateway.demo;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.wattpath.gateway.problem.Refusal;
import io.wattpath.gateway.store.Intake;
import io.wattpath.gateway.store.Networks;
import io.wattpath.planner.network.Text;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Runs the demo's two networks: a backbone that survives any cut, and one in the paper's model. */
@Singleton
public final class Demo {
    /** No token's name has a space, so nobody is taken for the demo. */
    public static final String AUTHOR = "synthetic demo";

    /** The network that a request is answered for if it names none. */
    private static final String DEFAULT_NETWORK = "cost239";

    private static final long LOAD_RETRY_MS = 100;

    private final List<DemoNetwork> replays;
    private final List<String> ids;
    private final Duration stepTime;
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "demo"));

    Demo(
            Networks networks,
            Intake intake,
            @ConfigProperty(name = "wattpath.demo.enabled") boolean enabled,
            @ConfigProperty(name = "wattpath.demo.step") Duration stepTime) {
        replays = enabled
                ? List.of(
                        new DemoNetwork("rhine", DemoDay::backbone, networks, intake),
                        new DemoNetwork(DEFAULT_NETWORK, DemoDay::paper, networks, intake))
                : List.of();
        ids = replays.stream().map(replay -> replay.id).toList();
        this.stepTime = stepTime;
    }

    void start(@Observes StartupEvent unusedEvent) {
        replays.forEach(replay -> clock.execute(() -> tick(replay)));
    }

    void stop(@Observes ShutdownEvent unusedEvent) {
        clock.shutdownNow();
    }

    void giveWay(@Observes Intake.Sending change) {
        if (!AUTHOR.equals(change.event().by())) {
            find(change.network()).ifPresent(DemoNetwork::giveWay);
        }
    }

    /** Off for a network that is not the demo's. Never blocks. */
    public DemoState state(@Nullable String network) {
        return find(Objects.requireNonNullElse(network, DEFAULT_NETWORK))
                .map(replay -> replay.state(ids))
                .orElse(DemoState.OFF);
    }

    boolean isLoading() {
        return !replays.stream().allMatch(DemoNetwork::isLoaded);
    }

    DemoState pause(@Nullable String network) {
        named(network).forEach(DemoNetwork::pause);
        return state(network);
    }

    /** A user's change is overwritten only on the network that the answer is about. */
    DemoState resume(@Nullable String network) {
        named(network).stream()
                .filter(replay ->
                        replay.id.equals(Objects.requireNonNullElse(network, DEFAULT_NETWORK)) || !replay.wasChanged())
                .forEach(DemoNetwork::resume);
        return state(network);
    }

    private void tick(DemoNetwork replay) {
        replay.tick();
        if (!clock.isShutdown()) {
            var unused = clock.schedule(
                    () -> tick(replay), replay.isLoaded() ? stepTime.toMillis() : LOAD_RETRY_MS, TimeUnit.MILLISECONDS);
        }
    }

    private Optional<DemoNetwork> find(String network) {
        return replays.stream().filter(replay -> replay.id.equals(network)).findFirst();
    }

    /** All of them, unless one is named. */
    private List<DemoNetwork> named(@Nullable String network) {
        if (replays.isEmpty()) {
            throw new Refusal(409, "the demo is off; `wattpath up` runs it unless given --no-demo");
        }
        return network == null
                ? replays
                : List.of(
                        find(network).orElseThrow(() -> new Refusal(404, Text.unknown("demo network", network, ids))));
    }
}
