package io.wattpath.cli.up;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * A Java agent that ends a child when its launcher is gone. The launcher holds the other end of the child's standard
 * input, which the system closes however the launcher ends, even by {@code kill -9}.
 */
public final class Tether {
    private Tether() {}

    public static void premain(@Nullable String unusedArguments) {
        Thread watcher = new Thread(Tether::haltAtEndOfInput, "tether");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** Halts, as an orderly exit would wait on a broker that is going too. Every child recovers from that. */
    private static void haltAtEndOfInput() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.err.println("Lost the launcher: " + e);
        }
        Runtime.getRuntime().halt(1);
    }

    /** Writes this class alone as an agent's jar, so that none of the launcher's libraries reach a child. */
    static void writeJar(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", Tether.class.getName());
        String entry = Tether.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream bytes = Tether.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new JarEntry(entry));
            bytes.transferTo(out);
        }
    }
}
