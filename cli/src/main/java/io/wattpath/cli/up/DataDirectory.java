package io.wattpath.cli.up;

import io.wattpath.cli.io.Failure;
import io.wattpath.planner.network.InvalidInputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Properties;

/** The directory that one running pipeline keeps its records and logs in. It is locked until closed. */
final class DataDirectory implements AutoCloseable {
    private static final int FORMAT_VERSION = 1;
    private static final long ROLL_LOG_BYTES = 10 << 20;

    private final Path path;
    private final FileChannel lock;

    private DataDirectory(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Makes the directory if it is missing. Refuses one that is in use, or that a newer version wrote. */
    static DataDirectory open(Path path) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new InvalidInputException("--data-dir", path + " is not a directory");
        }
        Files.createDirectories(path.resolve("logs"));
        DataDirectory directory = new DataDirectory(
                path,
                FileChannel.open(path.resolve("wattpath.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        try {
            directory.claim();
            directory.checkVersion();
            return directory;
        } catch (IOException | RuntimeException e) {
            directory.close();
            throw e;
        }
    }

    private void claim() throws IOException {
        if (lock.tryLock() == null) {
            String holder = Files.readString(path.resolve("wattpath.lock")).strip();
            throw new Failure("the data directory " + path + " is in use by another `wattpath up` (process " + holder
                    + "). Stop that one, or choose another --data-dir.");
        }
        lock.truncate(0)
                .write(ByteBuffer.wrap((ProcessHandle.current().pid() + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    private void checkVersion() throws IOException {
        Path marker = path.resolve("wattpath.properties");
        if (!Files.exists(marker) || Files.size(marker) == 0) {
            Files.writeString(marker, "formatVersion=" + FORMAT_VERSION + "\n");
        }
        Properties properties = new Properties();
        properties.load(new StringReader(Files.readString(marker, StandardCharsets.ISO_8859_1)));
        String version = properties.getProperty("formatVersion", "missing").strip();
        if (!version.equals(Integer.toString(FORMAT_VERSION))) {
            throw new InvalidInputException(
                    marker.toString(),
                    "formatVersion is " + version + ", and this Wattpath reads " + FORMAT_VERSION
                            + ". Use the Wattpath that wrote it, or choose another --data-dir.");
        }
    }

    Path path() {
        return path;
    }

    Path logs() {
        return path.resolve("logs");
    }

    Path log(String child) {
        return logs().resolve(child + ".log");
    }

    /** Sets a large log aside, in place of the one set aside before. */
    void rollLog(String child) throws IOException {
        if (Files.exists(log(child)) && Files.size(log(child)) > ROLL_LOG_BYTES) {
            Files.move(log(child), logs().resolve(child + ".log.1"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
