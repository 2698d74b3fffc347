package io.wattpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./wattpath} in a bare checkout, with scripts in place of Maven and Java that say how they were called. */
@Timeout(120)
class LauncherTest {
    private static final String MAVEN = """
            echo "mvn $*"
            [ ! -f broken ] || exit 1
            for jar in cli/target/wattpath-cli.jar broker/target/wattpath-broker.jar \\
                gateway/target/quarkus-app/quarkus-run.jar rgo-service/target/quarkus-app/quarkus-run.jar \\
                tpa-service/target/quarkus-app/quarkus-run.jar; do
                case "$*" in *"${jar%%/*}"*) mkdir -p "${jar%/*}" && touch "$jar" ;; esac
            done
            """;

    @TempDir
    Path home;

    private Path checkout;
    private Path source;

    @BeforeEach
    void layOut() throws IOException {
        checkout = home.resolve("a checkout");
        for (String file : List.of("wattpath", "cli/src/main/sh/jvm.sh")) {
            script(checkout.resolve(file), Files.readString(Path.of("..", file)));
        }
        source = Files.createFile(
                Files.createDirectories(checkout.resolve("planner/src/main")).resolve("A.java"));
        script(home.resolve("tools/bin/mvn"), MAVEN);
        script(home.resolve("tools/bin/java"), "echo \"in ${PWD##*/}\"; printf '[%s]' \"$@\"");
    }

    @Test
    void buildsOnceAndThenOnlyRuns() throws Exception {
        Run first = finish(start("plan", "my network.json")).expect(0);

        assertThat(first.err()).contains("-pl cli -am");
        assertThat(first.out()).startsWith("in " + home.getFileName()).endsWith("[plan][my network.json]");
        assertThat(finish(start("plan")).err()).isEmpty();
        assertThat(finish(start("up", "--help")).err()).isEmpty();
        assertThat(finish(start("up")).err()).contains("-pl broker,gateway,rgo-service,tpa-service -am");
    }

    @Test
    void aChangedSourceIsBuiltAndAFailedBuildIsTriedAgain() throws Exception {
        finish(start("plan")).expect(0);
        FileTime built = Files.getLastModifiedTime(checkout.resolve("cli/target/wattpath-cli.jar"));
        Files.setLastModifiedTime(source, FileTime.from(built.toInstant().plusSeconds(5)));
        Path broken = Files.createFile(checkout.resolve("broken"));

        Run failed = finish(start("plan")).expect(1);
        assertThat(failed.err()).contains("the build failed");
        assertThat(failed.out()).isEmpty();

        Files.delete(broken);
        Files.setLastModifiedTime(source, FileTime.from(Instant.EPOCH));
        assertThat(finish(start("plan")).expect(0).err()).contains("mvn ");
    }

    @Test
    void twoAtOnceBuildOnce() throws Exception {
        Process one = start("plan");
        Process other = start("plan");

        assertThat(finish(one).expect(0).err() + finish(other).expect(0).err()).containsOnlyOnce("mvn ");
    }

    @Test
    void missingJavaIsSaidPlainly() throws Exception {
        Files.delete(home.resolve("tools/bin/java"));

        assertThat(finish(start("plan")).expect(1).err()).contains("Java 17 or newer");
    }

    private static void script(Path path, String text) throws IOException {
        Files.createDirectories(path.getParent());
        Files.writeString(path, text.startsWith("#") ? text : "#!/bin/sh\n" + text);
        assertThat(path.toFile().setExecutable(true)).isTrue();
    }

    private Process start(String... args) throws IOException {
        ProcessBuilder launcher =
                new ProcessBuilder(checkout.resolve("wattpath").toString()).directory(home.toFile());
        launcher.command().addAll(List.of(args));
        launcher.environment().put("JAVA_HOME", home.resolve("tools").toString());
        launcher.environment().merge("PATH", home.resolve("tools/bin").toString(), (path, tools) -> tools + ":" + path);
        return launcher.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }
}
