package io.wattpath.cli.up;

import io.wattpath.cli.io.Failure;
import io.wattpath.cli.io.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Starts children, restarts those that die, and stops them all. None outlives this process. */
final class Supervisor {
    private static final int MOST_RESTARTS = 5;
    private static final Duration RESTART_WINDOW = Duration.ofMinutes(1);
    private static final Duration STOP_GRACE = Duration.ofSeconds(4);
    private static final String TETHER_JAR = "tether.jar";

    /** Ctrl-C goes to every process of the terminal. The children ignore it, and are then stopped in order. */
    private static final List<String> IGNORING_THE_TERMINAL =
            List.of("/bin/sh", "-c", "trap '' INT HUP; exec \"$@\"", "sh");

    private final DataDirectory directory;
    private final Terminal terminal;
    private final Map<Child, Process> running = new LinkedHashMap<>();
    private final Map<Child, Deque<Long>> restartNanos = new HashMap<>();
    private final BlockingQueue<Child> ended = new LinkedBlockingQueue<>();
    private boolean stopping;

    Supervisor(DataDirectory directory, Terminal terminal) throws IOException {
        this.directory = directory;
        this.terminal = terminal;
        Tether.writeJar(directory.path().resolve(TETHER_JAR));
    }

    /** Starts a child in the data directory, with all its output in its log. */
    synchronized void start(Child child) throws IOException {
        if (stopping) {
            return;
        }
        List<String> command = new ArrayList<>(IGNORING_THE_TERMINAL);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-javaagent:" + TETHER_JAR);
        command.addAll(child.arguments());
        directory.rollLog(child.name());
        Process process = new ProcessBuilder(command)
                .directory(directory.path().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        directory.log(child.name()).toFile()))
                .start();
        running.put(child, process);
        var unused = process.onExit().thenRun(() -> ended.add(child));
    }

    /** Waits for a time, and fails if any child ends meanwhile: one that cannot start would not start again either. */
    void expectNoExit(Duration time) throws InterruptedException {
        Child child = ended.poll(time.toMillis(), TimeUnit.MILLISECONDS);
        if (child != null && !isStopping()) {
            throw failure(child, "could not start");
        }
    }

    /** Restarts children as they die, until all are being stopped. Fails if one keeps dying. */
    void keepRunning() throws InterruptedException, IOException {
        for (Child child = ended.take(); !isStopping(); child = ended.take()) {
            Deque<Long> restarts = restartNanos.computeIfAbsent(child, key -> new ArrayDeque<>());
            long now = System.nanoTime();
            restarts.removeIf(time -> now - time > RESTART_WINDOW.toNanos());
            if (restarts.size() == MOST_RESTARTS) {
                throw failure(child, "ended again after " + MOST_RESTARTS + " restarts within a minute");
            }
            restarts.add(now);
            terminal.warn(child.name() + " ended with status " + exitStatus(child) + "; restarting it. See "
                    + directory.log(child.name()));
            start(child);
        }
    }

    /** Stops the children together, and only then {@code last}, which they need while they stop. */
    synchronized void stop(Predicate<Child> last) {
        stopping = true;
        stopTogether(last.negate());
        stopTogether(last);
    }

    private void stopTogether(Predicate<Child> which) {
        List<Process> processes =
                running.keySet().stream().filter(which).map(running::get).toList();
        // Process.destroy would also close standard input, on which the tether halts the child.
        processes.forEach(process -> process.toHandle().destroy());
        long deadline = System.nanoTime() + STOP_GRACE.toNanos();
        for (Process process : processes) {
            process.onExit()
                    .completeOnTimeout(process, deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                    .thenCompose(late -> late.destroyForcibly().onExit())
                    .join();
        }
    }

    synchronized boolean isStopping() {
        return stopping;
    }

    private synchronized int exitStatus(Child child) {
        return Objects.requireNonNull(running.get(child)).exitValue();
    }

    private Failure failure(Child child, String what) {
        Path log = directory.log(child.name());
        terminal.note(lastLines(log));
        return new Failure(child.name() + " " + what + " (status " + exitStatus(child) + "). Its log is " + log);
    }

    /** The end of a log, without the frames of stack traces. */
    private static List<String> lastLines(Path log) {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - (64 << 10)));
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                    .map(line -> "  | " + line)
                    .toList();
            return lines.subList(Math.max(0, lines.size() - 5), lines.size());
        } catch (IOException e) {
            return List.of();
        }
    }
}
