package io.wattpath.systemtests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.formats.json.Json;
import io.wattpath.harness.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code plan} and {@code up}, from the unpacked archive. */
class ArchiveIT {
    private static final String READY = "Ctrl-C stops everything";
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private static Archive archive;

    @BeforeAll
    static void unpack(@TempDir Path directory) throws IOException {
        archive = Archive.unpackIn(directory);
    }

    @Test
    void holdsEachJarOnce() throws IOException {
        assertThat(Files.size(Archive.packed())).isLessThan(130_000_000);
    }

    @Test
    void plansWithNamesThatAreNotAscii() throws Exception {
        String output = archive.shell("""
                        set -e
                        printf 'from,to,km\\nZürich,Genève,280\\n' > réseau.csv
                        "$1" plan réseau.csv --total-tbps 1 -o plan-é.json
                        "$1" explain réseau.csv plan-é.json 'Zürich>Genève' --total-tbps 1
                        rm réseau.csv plan-é.json
                        """).expect(0);

        assertThat(output).contains("nothing blocked", "Wrote plan-é.json", "Zürich > Genève");
    }

    @Test
    void aTakenPortIsNamed() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String output = archive.start("up", "--data-dir=unused", "--port=" + taken.getLocalPort())
                    .expect(1);

            assertThat(output).contains("port " + taken.getLocalPort() + " is already in use", "--port");
        }
    }

    /** One story, since each start of the pipeline takes a while. */
    @Test
    @Tag("slow")
    void upServesRecoversRemembersAndLeavesNothingBehind() throws Exception {
        try (Command up = archive.start("up", "--port=0")) {
            String welcome = up.awaitOutput(READY);
            assertThat(archive.start("up", "--port=0").expect(1))
                    .contains("in use", "process " + up.process().pid());

            List<ProcessHandle> first = up.process().children().toList();
            assertThat(first).hasSize(4);
            first.stream()
                    .filter(child -> commandLine(child).contains("tpa-service"))
                    .findFirst()
                    .orElseThrow()
                    .destroyForcibly();
            up.awaitOutput("tpa-service-1 ended with status 137; restarting it");

            changeTrafficAsTheWelcomeSays(welcome);

            List<ProcessHandle> children = up.process().children().toList();
            up.process().destroy();
            assertThat(up.expect(143)).containsOnlyOnce("restarting");
            assertThat(children).hasSize(4).noneMatch(ProcessHandle::isAlive);
        }

        try (Command up = archive.start("up", "--port=0", "--no-demo")) {
            String gateway = find("(http://\\S+)/\n", up.awaitOutput(READY));
            assertThat(get(gateway + "/api/v1/networks/cost239/plan")).contains("Paris>London");
            replayTo(gateway);

            List<ProcessHandle> children = up.process().children().toList();
            up.process().destroyForcibly();
            assertThat(children).hasSize(4);
            // An orphan that has ended may stay listed until it is reaped, but has no command line.
            Wait.until("no child is left")
                    .until(() -> children.stream()
                            .allMatch(child -> commandLine(child).isEmpty()));
        }
    }

    private static void changeTrafficAsTheWelcomeSays(String welcome) throws Exception {
        String network = find("curl (\\S+)/traffic", welcome);
        String accepted = send(HttpRequest.newBuilder(URI.create(network + "/traffic"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(find("-d '(.*)'", welcome))));
        long revision = Json.mapper().readTree(accepted).required("revision").asLong();
        String plan = Wait.until("the plan is made")
                .until(() -> get(network + "/plan?revision=" + revision), body -> !body.isEmpty());

        String scenario = get(network);
        assertThat(scenario).containsPattern("\"Paris\", ?\"to\": ?\"London\", ?\"gbps\": ?900");
        Files.writeString(archive.workingDirectory().resolve("live.json"), scenario);
        Files.writeString(archive.workingDirectory().resolve("lit.json"), plan);
        assertThat(archive.start("check", "live.json", "lit.json").expect(0)).contains("Valid", "nothing blocked");
    }

    private static void replayTo(String gateway) throws Exception {
        Files.writeString(archive.workingDirectory().resolve("trace.csv"), """
                time,from,to,gbps
                2026-03-01T00:00:00Z,Paris,London,100
                2026-03-01T01:00:00Z,Paris,London,1200
                """);
        String output = archive.start(
                        "replay", "cost239-5", "--trace=trace.csv", "--effort=fast", "--no-afresh", "--to", gateway)
                .expect(0);

        assertThat(output).contains("2 steps", "Every step passes the exact check");
        assertThat(get(gateway + "/api/v1/networks/replay")).containsPattern("\"gbps\": ?1200");
    }

    private static String commandLine(ProcessHandle process) {
        return process.info().commandLine().orElse("");
    }

    private static String find(String regex, String text) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        assertThat(matcher.find()).as("%s in:%n%s", regex, text).isTrue();
        return matcher.group(1);
    }

    private static String get(String url) throws Exception {
        return send(HttpRequest.newBuilder(URI.create(url)));
    }

    private static String send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response =
                HTTP.send(request.timeout(Wait.PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isBetween(200, 299);
        return response.body();
    }
}
