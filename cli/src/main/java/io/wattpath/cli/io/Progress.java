package io.wattpath.cli.io;

import io.wattpath.planner.plan.Monitor;
import java.util.concurrent.TimeUnit;

/** Shows long work on standard error. Work that ends within a second or two shows nothing. */
public final class Progress implements Monitor {
    private final Terminal terminal;
    private final long startNanos = System.nanoTime();
    private long nextMillis;

    public Progress(Terminal terminal) {
        this.terminal = terminal;
        nextMillis = terminal.interactive() ? 700 : 2000;
    }

    @Override
    public synchronized void progress(String stage, double fraction) {
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
        if (millis >= nextMillis) {
            nextMillis = millis + (terminal.interactive() ? 200 : 3000);
            terminal.status(stage + ": " + Math.round(100 * fraction) + "% (" + millis / 1000 + " s)");
        }
    }
}
