package io.wattpath.harness;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waits on conditions, with patience enough for a loaded machine. */
public final class Wait {
    public static final Duration PATIENCE = Duration.ofMinutes(5);

    private Wait() {}

    public static ConditionFactory until(String what) {
        return Awaitility.await(what)
                .atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .pollInSameThread()
                .dontCatchUncaughtExceptions();
    }
}
