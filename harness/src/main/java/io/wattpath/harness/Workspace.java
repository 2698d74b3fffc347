package io.wattpath.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The project's built jars, and the directories and ports that runs use. */
public final class Workspace {
    /** Below the ports that the system hands out, so that none is taken while its process is down. */
    private static final int FIRST_PORT = 12_000;

    private static final int LAST_PORT = 32_000;

    /** Of two test processes that run at once, one takes the even ports and the other the odd. */
    private static final int PARITY = System.getProperty("wattpath.fork", "").equals("fork-2") ? 1 : 0;

    private static final Random RANDOM = new Random();
    private static final Set<Integer> GIVEN_PORTS = ConcurrentHashMap.newKeySet();

    private Workspace() {}

    /** The project's root: the system property {@code wattpath.root}, or the working directory. */
    public static Path root() {
        return Path.of(System.getProperty("wattpath.root", "")).toAbsolutePath().normalize();
    }

    public static int freePort() {
        while (true) {
            int port = 2 * RANDOM.nextInt(FIRST_PORT / 2, LAST_PORT / 2) + PARITY;
            if (GIVEN_PORTS.add(port) && isFree(port)) {
                return port;
            }
        }
    }

    static Path jar(String relative) {
        Path jar = root().resolve(relative);
        if (!Files.isRegularFile(jar)) {
            throw new IllegalStateException(jar + " is missing; run mvn package first");
        }
        return jar;
    }

    /** An empty directory for a run's logs and data. The logs stay there afterwards. */
    static Path freshDirectory(String name) {
        Path directory = root().resolve("harness/target/runs").resolve(name);
        try {
            delete(directory);
            return Files.createDirectories(directory);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Deletes a directory with all that it holds. */
    public static void delete(Path directory) throws IOException {
        if (Files.exists(directory)) {
            try (Stream<Path> files = Files.walk(directory)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
