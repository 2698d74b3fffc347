package io.wattpath.tpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.quarkus.runtime.ShutdownEvent;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class DrainTest {
    private final CompletableFuture<Void> started = new CompletableFuture<>();

    @Test
    void shutdownLetsARunningJobFinishAndStartsNoOther() throws InterruptedException {
        Drain drain = new Drain(600);
        Thread stopper = Thread.currentThread();
        CompletableFuture<Boolean> finished = solveUntil(drain, () -> stopper.getState() == Thread.State.TIMED_WAITING);

        drain.stop(new ShutdownEvent());

        assertThat(finished.join()).isTrue();
        assertThat(drain.run(() -> fail("started during shutdown"))).isFalse();
    }

    @Test
    void aJobThatOutlastsTheDrainIsLeftToAnotherWorker() throws InterruptedException {
        Drain drain = new Drain(0);
        CompletableFuture<Boolean> finished = solveUntil(drain, () -> false);

        drain.stop(new ShutdownEvent());

        assertThat(finished.join()).isFalse();
    }

    private CompletableFuture<Boolean> solveUntil(Drain drain, BooleanSupplier done) {
        CompletableFuture<Boolean> finished = CompletableFuture.supplyAsync(() -> drain.run(() -> {
            started.complete(null);
            while (!done.getAsBoolean()) {
                drain.throwIfCancelled();
            }
        }));
        started.join();
        return finished;
    }
}
