package io.wattpath.systemtests.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the Containerfile gives a service. */
record Image(Map<String, String> environment, List<String> jvmFlags, String user) {
    static Image read() throws IOException {
        List<String> lines = Files.readAllLines(Tool.DEPLOY.resolve("Containerfile"));
        List<String> command =
                Trees.texts(Trees.YAML.readTree(arguments(lines, "ENTRYPOINT").get(0)));
        return new Image(
                arguments(lines, "ENV").stream()
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
                command.subList(1, command.indexOf("-jar")),
                arguments(lines, "USER").get(0));
    }

    int port() {
        return Integer.parseInt(environment.get("QUARKUS_HTTP_PORT"));
    }

    private static List<String> arguments(List<String> lines, String instruction) {
        return lines.stream()
                .filter(line -> line.startsWith(instruction + " "))
                .map(line -> line.substring(instruction.length() + 1))
                .toList();
    }
}
