package io.wattpath.cli.up;

import io.wattpath.cli.io.Failure;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Finds the jars of the broker and the services, in the unpacked archive or in a checkout. */
final class Installation {
    private Installation() {}

    static Path broker() {
        return find("broker", "target", "wattpath-broker.jar");
    }

    static Path service(String module) {
        return find(module, "target/quarkus-app", "quarkus-run.jar");
    }

    private static Path find(String module, String buildDirectory, String jar) {
        Path cli = ownJar();
        Path inArchive = cli.resolveSibling("../" + module).resolve(jar).normalize();
        Path inCheckout = cli.resolveSibling("../../" + module)
                .resolve(buildDirectory)
                .resolve(jar)
                .normalize();
        return Stream.of(inArchive, inCheckout)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new Failure("cannot find the " + module + " at " + inArchive + " or " + inCheckout));
    }

    private static Path ownJar() {
        try {
            return Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
