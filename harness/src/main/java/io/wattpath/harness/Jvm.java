package io.wattpath.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A Java process that can be started again with the same command. None outlives this JVM. */
public final class Jvm {
    /** Starts fast and stays small, at the cost of top speed. */
    public static final List<String> LIGHT = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xms64m",
            "-Xmx768m",
            "-XX:-UsePerfData",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");

    private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();
    private static final int LOG_TAIL_CHARACTERS = 4_000;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Process::destroyForcibly)));
    }

    private final ProcessBuilder builder;
    private final Path log;
    private @Nullable Process process;

    Jvm(List<String> flags, Path jar, List<String> arguments, Map<String, String> environment, Path log) {
        List<String> command = new ArrayList<>();
        command.add(jdkTool("java"));
        command.addAll(flags);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(arguments);
        builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().keySet().removeIf(name -> name.matches("(KAFKA|QUARKUS|WATTPATH|OTEL)_.*"));
        builder.environment().putAll(environment);
        this.log = log;
    }

    /** Does nothing if it runs already. */
    public void start() {
        if (!isAlive()) {
            try {
                process = builder.start();
                RUNNING.add(process);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public boolean isAlive() {
        return process != null && process.isAlive();
    }

    /** As {@code kill -9}; returns once the process is gone. */
    public void kill() {
        if (process != null) {
            process.destroyForcibly();
            awaitExit();
        }
    }

    /** As {@code kill -TERM}; returns once the process is gone. */
    public void stop() {
        started().destroy();
        awaitExit();
    }

    /** Stops the process in its tracks, as a long pause or a network partition would. */
    public void freeze() {
        signal("STOP");
    }

    public void thaw() {
        signal("CONT");
    }

    /** Returns the exit status. */
    public int awaitExit() {
        Process ended = started()
                .onExit()
                .orTimeout(Wait.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        RUNNING.remove(ended);
        return ended.exitValue();
    }

    public void collectGarbage() {
        run(jdkTool("jcmd"), Long.toString(pid()), "GC.run");
    }

    public long pid() {
        return started().pid();
    }

    public Duration cpuTime() {
        return started().info().totalCpuDuration().orElseThrow();
    }

    /** All that it has printed, over every start. */
    public String log() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends a wait early, and with the reason, if the process has died. */
    void requireAlive() {
        if (!isAlive()) {
            String text = log();
            throw new IllegalStateException("the process has ended; " + log + " ends with:\n"
                    + text.substring(Math.max(0, text.length() - LOG_TAIL_CHARACTERS)));
        }
    }

    private Process started() {
        return Objects.requireNonNull(process, "not started");
    }

    /** Java has no call for these signals, and every shell has {@code kill} built in. */
    private void signal(String name) {
        run("sh", "-c", "kill -" + name + " " + pid());
    }

    private static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private static void run(String... command) {
        try {
            Process tool = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (tool.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(String.join(" ", command) + " failed");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
