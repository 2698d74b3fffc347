package io.wattpath.systemtests.pipeline;

import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/** Catches TPA workers at work. */
final class Workers {
    private Workers() {}

    /** Freezes the first of the workers that is seen solving a job, and returns it. */
    static Service freezeMidSolve(Service... workers) {
        Service busy = Wait.until("a worker is solving")
                .pollInterval(Duration.ofMillis(10))
                .until(() -> Stream.of(workers).filter(Workers::isSolving).findFirst(), Optional::isPresent)
                .orElseThrow();
        busy.process().freeze();
        return busy;
    }

    static boolean isSolving(Service worker) {
        return worker.metrics().sum("wattpath_tpa_running_jobs") > 0;
    }
}
