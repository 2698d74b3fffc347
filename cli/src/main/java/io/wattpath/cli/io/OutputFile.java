package io.wattpath.cli.io;

import io.wattpath.planner.network.InvalidInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Where a result goes. It is checked before the work starts, and then written whole or not at all. */
public final class OutputFile {
    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout");

    /** Endings from which a person or a program expects a format. YAML is not among them, as JSON is YAML. */
    private static final Set<String> FORMATS = Set.of(
            "json", "csv", "tsv", "xlsx", "xls", "ods", "html", "zip", "gz", "xml", "gml", "graphml", "pdf", "svg",
            "png");

    private final Path path;
    private final Terminal terminal;
    private String format = "";

    /**
     * Checks that {@code path} can be written, and is none of the {@code inputs}.
     *
     * @param path {@code -} for standard output; missing directories are made when it is written
     */
    public OutputFile(Path path, Collection<Path> inputs, Terminal terminal) {
        this.path = path;
        this.terminal = terminal;
        if (!isStandardOutput()) {
            try {
                checkWritable(inputs);
            } catch (IOException e) {
                throw refusal(Failure.reason(e));
            }
        }
    }

    /** Refuses a name that promises a format other than those which can be written. The first is the usual one. */
    public OutputFile holding(String... formats) {
        String ending = ending(path);
        if (!namesAFormat(path)) {
            format = formats[0];
        } else if (List.of(formats).contains(ending)) {
            format = ending;
        } else {
            throw refusal("this command writes ." + String.join(" or .", formats) + ", not ." + ending);
        }
        return this;
    }

    /** Whether a name ends as a file of some format does. */
    public static boolean namesAFormat(Path path) {
        return FORMATS.contains(ending(path));
    }

    private static String ending(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).replaceFirst("^htm$", "html") : "";
    }

    /** Which of the formats that it {@linkplain #holding may hold} its name asks for. */
    public String format() {
        return format;
    }

    public boolean isStandardOutput() {
        return STANDARD_OUTPUT.contains(path.toString());
    }

    /** Writes the content, then prints {@code summary} wherever it cannot mix with it. */
    public void deliver(byte[] content, List<String> summary) {
        write(content);
        if (isStandardOutput()) {
            terminal.note(summary);
        } else {
            terminal.print(summary);
            terminal.print("Wrote " + path);
        }
    }

    public void write(byte[] content) {
        try {
            if (isStandardOutput()) {
                terminal.out().writeBytes(content);
                if (terminal.out().checkError()) {
                    throw new Failure("cannot write to standard output");
                }
            } else if (isDeviceOrPipe()) {
                Files.write(path, content);
            } else {
                replace(target(), content);
            }
        } catch (IOException e) {
            throw new Failure("cannot write " + path, e);
        }
    }

    private void checkWritable(Collection<Path> inputs) throws IOException {
        if (Files.isDirectory(path)) {
            throw refusal("it is a directory; name a file");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw refusal("it is read-only");
        }
        if (isDeviceOrPipe()) {
            return;
        }
        for (Path input : inputs) {
            if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                throw refusal("it is an input of this command; choose another name");
            }
        }
        Path directory = directoryOf(target());
        while (!Files.exists(directory)) {
            directory = directoryOf(directory);
        }
        if (!Files.isDirectory(directory)) {
            throw refusal(directory + " is not a directory");
        }
        // Only trying tells: permissions say nothing of read-only or virtual file systems.
        Files.delete(Files.createFile(temporaryIn(directory)));
    }

    private static void replace(Path target, byte[] content) throws IOException {
        Path directory = directoryOf(target);
        if (!Files.isDirectory(directory)) {
            Files.createDirectories(directory);
        }
        Path temporary = temporaryIn(directory);
        try {
            try (FileChannel file =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (old != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(
                            temporary, old.readAttributes().permissions());
                }
                ByteBuffer bytes = ByteBuffer.wrap(content);
                while (bytes.hasRemaining()) {
                    file.write(bytes);
                }
                file.force(false);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private boolean isDeviceOrPipe() {
        return Files.exists(path) && !Files.isRegularFile(path);
    }

    /** The file itself, so that a symbolic link to it stays a link. */
    private Path target() throws IOException {
        return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    }

    private static Path directoryOf(Path absolute) {
        return Objects.requireNonNull(absolute.getParent());
    }

    private static Path temporaryIn(Path directory) {
        return directory.resolve(
                ".wattpath-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private InvalidInputException refusal(String cause) {
        return new InvalidInputException(path.toString(), "cannot be written: " + cause);
    }
}
