package io.wattpath.systemtests.pipeline;

import io.wattpath.events.NetworkEvent;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Scenario;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * A pipeline of its own, behind SASL, whose one worker is frozen in the middle of a solve. The worker's session is long
 * enough to keep its job, so to all concerned the solve is just slow, and it costs nothing while other tests run.
 */
final class StalledSolve implements AutoCloseable {
    static final String NETWORK = "large";

    private static final int CUT_OFF_DEMANDS = 3_000;

    final Pipeline pipeline = Pipeline.startWithSasl("stalled-solve", "wattpath", "test-only-password");
    final Service rgo = pipeline.add(Service.Kind.RGO, pipeline.credentials());
    final Service worker =
            pipeline.add(Service.Kind.TPA, with(pipeline.credentials(), "KAFKA_SESSION_TIMEOUT_MS", "900000"));

    private long revision;
    private long frozenNanos;

    void begin() {
        pipeline.awaitReady();
        revision = pipeline.kafka().send(NETWORK, NetworkEvent.replace(large(), Samples.SHORTEST));
        Workers.freezeMidSolve(worker);
        frozenNanos = System.nanoTime();
    }

    /** Lets the solve go on once it has lasted so long, and returns the revision that it is for. */
    long resumeAfter(Duration duration) {
        Wait.until(duration + " has passed").until(() -> System.nanoTime() - frozenNanos > duration.toNanos());
        worker.process().thaw();
        return revision;
    }

    @Override
    public void close() {
        pipeline.close();
    }

    /** Its plan lists many blocked demands with random ids, so it is large even when compressed, yet quickly made. */
    private static Scenario large() {
        Scenario ring = Samples.SLOW_TO_LIGHT;
        List<Node> nodes = new ArrayList<>(ring.nodes());
        nodes.add(Node.of("island"));
        List<Demand> demands = new ArrayList<>(ring.demands());
        Random random = new Random(1);
        byte[] id = new byte[240];
        for (int i = 0; i < CUT_OFF_DEMANDS; i++) {
            random.nextBytes(id);
            demands.add(Demand.of(HexFormat.of().formatHex(id), "n0", "island", 1));
        }
        return new Scenario("large", nodes, ring.links(), demands, ring.parameters());
    }

    private static Map<String, String> with(Map<String, String> environment, String name, String value) {
        Map<String, String> all = new HashMap<>(environment);
        all.put(name, value);
        return all;
    }
}
