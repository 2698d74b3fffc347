package io.wattpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every reference scenario under every strategy, planned by the command and judged by an outside checker. */
@Tag("external")
class ReferenceScenariosTest {
    private static final int MOST_NODES_AT_NORMAL_EFFORT = 50;

    /** Debian's own, which has the packages that the judges need. */
    private static final String PYTHON = "/usr/bin/python3";

    @TempDir
    Path directory;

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
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @MethodSource("cases")
    void theOutsideCheckerAcceptsThePlan(String name, String strategy) throws Exception {
        Path scenario = reference(name);
        boolean large =
                Json.mapper().readTree(scenario.toFile()).required("nodes").size() > MOST_NODES_AT_NORMAL_EFFORT;
        Path plan = directory.resolve("plan.json");

        Run planning = Run.wattpath(
                "plan", scenario, "--strategy", strategy, "--effort", large ? "fast" : "normal", "-o", plan);
        assertThat(planning.status()).as(planning.err()).isIn(0, 3);

        JsonNode verdict = judge("check-plan", scenario, plan);
        boolean blocked = verdict.required("blockedGbps").asDouble() > 0;
        assertThat(verdict.required("valid").asBoolean()).isTrue();
        planning.expect(blocked ? 3 : 0);
        // The paper's single order can run out of band, and so can 500 duplex pairs that keep to their shortest paths.
        if (!(large && strategy.equals("paper")) && !(name.equals("lines/conus.json") && strategy.equals("shortest"))) {
            assertThat(blocked).as("traffic is blocked").isFalse();
        }
    }

    @ParameterizedTest
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @CsvSource({
        "scenarios/cost239-60.json, igp",
        "scenarios/cost239-60.json, engineered",
        "scenarios/internet2.json, igp",
        "scenarios/internet2.json, engineered"
    })
    void noCutLosesTrafficOfAPlanThatLeavesRoom(String name, String routing) throws Exception {
        Path scenario = directory.resolve("scenario.json");
        Path plan = directory.resolve("plan.json");
        Run.wattpath(
                        "convert",
                        reference(name),
                        "--profile",
                        "backbone",
                        "--set",
                        "ipRouting=" + routing,
                        "--total-tbps",
                        "5",
                        "-o",
                        scenario)
                .expect(0);
        assertThat(Run.wattpath("plan", scenario, "--effort", "fast", "-o", plan)
                        .status())
                .isIn(0, 3);

        assertThat(judge("check-plan", scenario, plan)
                        .required("unprotectedGbps")
                        .asDouble())
                .isZero();
        assertThat(judge("cut-judge", scenario, plan).required("cutsThatLose").asInt())
                .isZero();
    }

    private static JsonNode judge(String tool, Path scenario, Path plan) throws IOException, InterruptedException {
        Process checker = new ProcessBuilder(
                        PYTHON, reference("tools/" + tool).toString(), scenario.toString(), plan.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(checker.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(checker.waitFor()).as(output).isZero();
        return Json.mapper().readTree(output);
    }

    private static Path reference(String path) {
        return Path.of(
                        Objects.requireNonNull(
                                System.getProperty("wattpath.referenceDir"), "set wattpath.referenceDir"),
                        path)
                .toAbsolutePath();
    }
}
