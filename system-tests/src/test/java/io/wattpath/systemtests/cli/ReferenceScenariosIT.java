package io.wattpath.systemtests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every reference scenario under every strategy, planned by the packaged command and judged by an outside checker. */
@Tag("external")
class ReferenceScenariosIT {
    private static final int MOST_NODES_AT_NORMAL_EFFORT = 50;

    private static Archive archive;

    @BeforeAll
    static void unpack(@TempDir Path directory) throws IOException {
        archive = Archive.unpackIn(directory);
    }

    static List<Arguments> cases() throws IOException {
        try (Stream<Path> plain = Files.list(reference("scenarios"));
                Stream<Path> lines = Files.list(reference("lines"))) {
            return Stream.concat(plain, lines)
                    .map(file -> file.getParent().getFileName() + "/" + file.getFileName())
                    .filter(name ->
                            name.endsWith(".json") && !name.endsWith(".plan.json") && !name.endsWith(".gnpy.json"))
                    .sorted()
                    .flatMap(name ->
                            Stream.of("shortest", "paper", "energy").map(strategy -> Arguments.of(name, strategy)))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theOutsideCheckerAcceptsThePlan(String name, String strategy) throws Exception {
        Path scenario = reference(name);
        boolean large =
                Json.mapper().readTree(scenario.toFile()).required("nodes").size() > MOST_NODES_AT_NORMAL_EFFORT;
        Path plan = archive.workingDirectory().resolve(strategy + "-" + scenario.getFileName());

        Command planning = archive.start(
                "plan",
                scenario.toString(),
                "--strategy",
                strategy,
                "--effort",
                large ? "fast" : "normal",
                "-o",
                plan.toString());
        planning.expect(0, 3);

        Command judge = Command.start(
                List.of("python3", reference("tools/check-plan").toString(), scenario.toString(), plan.toString()),
                archive.workingDirectory());
        JsonNode verdict = Json.mapper().readTree(judge.expect(0));
        boolean blocked = verdict.required("blockedGbps").asDouble() > 0;
        assertThat(verdict.required("valid").asBoolean()).isTrue();
        assertThat(planning.process().exitValue()).isEqualTo(blocked ? 3 : 0);
        // The paper's single order can run out of band, and so can 500 duplex pairs that keep to their shortest paths.
        if (!(large && strategy.equals("paper")) && !(name.equals("lines/conus.json") && strategy.equals("shortest"))) {
            assertThat(blocked).as("traffic is blocked").isFalse();
        }
    }

    static Path reference(String path) {
        return Path.of(
                        Objects.requireNonNull(
                                System.getProperty("wattpath.referenceDir"), "set wattpath.referenceDir"),
                        path)
                .toAbsolutePath();
    }
}
