package io.wattpath.tpa;

import io.quarkus.runtime.ShutdownEvent;
import io.wattpath.planner.plan.Monitor;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** On shutdown: starts no more jobs, gives the running ones time to finish, and then cancels them. */
@Singleton
final class Drain implements Monitor {
    private final int seconds;
    private final ReadWriteLock running = new ReentrantReadWriteLock();
    private volatile boolean draining;
    private volatile boolean cancelled;

    Drain(@ConfigProperty(name = "wattpath.tpa.drain-seconds") int seconds) {
        this.seconds = seconds;
    }

    /** Returns false if shutdown kept the job from starting or from finishing. */
    boolean run(Runnable job) {
        Lock shared = running.readLock();
        shared.lock();
        try {
            if (draining) {
                return false;
            }
            job.run();
            return true;
        } catch (CancellationException e) {
            return false;
        } finally {
            shared.unlock();
        }
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        draining = true;
        if (running.writeLock().tryLock(seconds, TimeUnit.SECONDS)) {
            running.writeLock().unlock();
        }
        cancelled = true;
    }
}
