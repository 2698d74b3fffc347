package io.wattpath.systemtests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.harness.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** The packaged archive, unpacked as a user might: under a path with spaces, and reached through a link. */
public final class Archive {
    private static final int OWNER_MAY_EXECUTE = 0100;

    private static Path script;

    private final Path command;
    private final Path workingDirectory;

    private Archive(Path command, Path workingDirectory) {
        this.command = command;
        this.workingDirectory = workingDirectory;
    }

    /** Puts a link to the command and an empty working directory in {@code directory}. */
    public static Archive unpackIn(Path directory) throws IOException {
        Path link = Files.createSymbolicLink(
                directory.resolve("wattpath"), directory.toRealPath().relativize(script()));
        return new Archive(link, Files.createDirectory(directory.resolve("my work")));
    }

    /** All tests of a JVM share one copy, since unpacking it and its first command take seconds. */
    private static synchronized Path script() throws IOException {
        if (script == null) {
            Path installed = Files.createTempDirectory("my tools").toRealPath();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(installed)));
            Path packed = packed();
            extract(packed, installed);
            script = installed
                    .resolve(packed.getFileName().toString().replace(".tar.gz", ""))
                    .resolve("bin/wattpath");
        }
        return script;
    }

    private static void delete(Path directory) {
        try {
            Workspace.delete(directory);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path packed() throws IOException {
        try (Stream<Path> files = Files.list(Workspace.root().resolve("distribution/target"))) {
            return files.filter(file -> file.toString().endsWith(".tar.gz"))
                    .max(Comparator.comparing(file -> file.toFile().lastModified()))
                    .orElseThrow();
        }
    }

    /** Unpacks a .tar.gz file. */
    public static void extract(Path packed, Path directory) throws IOException {
        try (InputStream bytes = Files.newInputStream(packed);
                TarArchiveInputStream tar = new TarArchiveInputStream(new GZIPInputStream(bytes, 1 << 16))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isLink()) {
                    Path link = entry.resolveIn(directory);
                    Files.createDirectories(link.getParent());
                    Files.createLink(link, directory.resolve(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    extract(tar, entry, entry.resolveIn(directory));
                }
            }
        }
    }

    private static void extract(InputStream content, TarArchiveEntry entry, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Files.copy(content, file);
        Files.setLastModifiedTime(
                file, FileTime.from(entry.getLastModifiedTime().toInstant()));
        assertThat(file.toFile().setExecutable((entry.getMode() & OWNER_MAY_EXECUTE) != 0))
                .isTrue();
    }

    /** The user's directory, in which commands run. */
    public Path workingDirectory() {
        return workingDirectory;
    }

    /** Starts {@code bin/wattpath} with no environment but the path and Java, so in the C locale. */
    public Command start(String... args) throws IOException {
        List<String> words = new ArrayList<>(List.of(command.toString()));
        words.addAll(List.of(args));
        return Command.start(words, workingDirectory);
    }

    /** Runs a line of the shell, in which {@code $1} is the command. The line is written to a file as UTF-8. */
    Command shell(String line) throws IOException {
        Path file = Files.writeString(Files.createTempFile(workingDirectory, "line", ".sh"), line);
        return Command.start(List.of("/bin/sh", file.toString(), command.toString()), workingDirectory);
    }
}
