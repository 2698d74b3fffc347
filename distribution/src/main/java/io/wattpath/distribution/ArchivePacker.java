package io.wattpath.distribution;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/**
 * Packs the command line, the broker and the services, each in its own runnable layout. A jar that several of them use
 * is stored once and is a hard link elsewhere, which Maven's assembly plugin cannot write.
 */
public final class ArchivePacker {
    private static final int EXECUTABLE = 0755;
    private static final int READABLE = 0644;

    private final Path root;
    private final String top;
    private final TarArchiveOutputStream tar;
    private final Map<ByteBuffer, String> jarsByDigest = new HashMap<>();

    private ArchivePacker(Path root, String top, TarArchiveOutputStream tar) {
        this.root = root;
        this.top = top;
        this.tar = tar;
    }

    /** Takes the project's root and the name of the archive's top directory. */
    public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
        Path root = Path.of(args[0]);
        GzipParameters gzip = new GzipParameters();
        // Nearly all of it is jars, which are compressed already.
        gzip.setCompressionLevel(Deflater.BEST_SPEED);
        try (var file = new BufferedOutputStream(
                        Files.newOutputStream(root.resolve("distribution/target/" + args[1] + ".tar.gz")));
                var tar = new TarArchiveOutputStream(new GzipCompressorOutputStream(file, gzip), "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            new ArchivePacker(root, args[1], tar).pack();
        }
    }

    private void pack() throws IOException, NoSuchAlgorithmException {
        add("distribution/src/main/sh", "bin");
        for (String name : List.of("README.md", "LICENSE", "docs", "examples")) {
            add(name, name);
        }
        add("cli/src/main/sh", "lib/cli");
        for (String module : List.of("cli", "broker")) {
            add(module + "/target/wattpath-" + module + ".jar", "lib/" + module + "/wattpath-" + module + ".jar");
            add(module + "/target/lib", "lib/" + module + "/lib");
        }
        for (String service : List.of("gateway", "rgo-service", "tpa-service")) {
            add(service + "/target/quarkus-app", "lib/" + service);
        }
    }

    /** Adds a file, or a directory with all that is in it. */
    private void add(String from, String to) throws IOException, NoSuchAlgorithmException {
        Path source = root.resolve(from);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String below = source.relativize(file).toString().replace('\\', '/');
                addFile(file, top + "/" + to + (below.isEmpty() ? "" : "/" + below), to.equals("bin"));
            }
        }
    }

    private void addFile(Path file, String name, boolean executable) throws IOException, NoSuchAlgorithmException {
        byte[] bytes = Files.readAllBytes(file);
        String first = name.endsWith(".jar")
                ? jarsByDigest.putIfAbsent(
                        ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(bytes)), name)
                : null;
        TarArchiveEntry entry =
                new TarArchiveEntry(name, first == null ? TarConstants.LF_NORMAL : TarConstants.LF_LINK);
        entry.setMode(executable ? EXECUTABLE : READABLE);
        entry.setModTime(Files.getLastModifiedTime(file).toMillis() / 1000 * 1000);
        entry.setUserName("");
        if (first == null) {
            entry.setSize(bytes.length);
            tar.putArchiveEntry(entry);
            tar.write(bytes);
        } else {
            entry.setLinkName(first);
            tar.putArchiveEntry(entry);
        }
        tar.closeArchiveEntry();
    }
}
