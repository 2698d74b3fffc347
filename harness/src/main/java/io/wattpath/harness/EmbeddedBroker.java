package io.wattpath.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The broker that {@code wattpath up} runs. */
final class EmbeddedBroker implements Broker {
    static final String DATA = "kafka";

    private final int port = Workspace.freePort();
    private final Path data;
    private final Jvm jvm;

    EmbeddedBroker(Path directory, Map<String, String> properties) {
        data = directory.resolve(DATA);
        List<String> arguments =
                new ArrayList<>(List.of("--port", Integer.toString(port), "--data-dir", data.toString()));
        arguments.add("log.cleaner.backoff.ms=1000");
        properties.forEach((name, value) -> arguments.add(name + "=" + value));
        jvm = new Jvm(
                Jvm.LIGHT,
                Workspace.jar("broker/target/wattpath-broker.jar"),
                arguments,
                Map.of(),
                directory.resolve("broker.log"));
    }

    @Override
    public String bootstrapServers() {
        return "127.0.0.1:" + port;
    }

    @Override
    public void start() {
        jvm.start();
    }

    @Override
    public void kill() {
        jvm.kill();
    }

    @Override
    public void close() {
        jvm.kill();
        try {
            Workspace.delete(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
