package io.wattpath.cli;

import io.wattpath.cli.feed.FeedHealth;
import io.wattpath.cli.feed.FeedLoop;
import io.wattpath.cli.feed.LiveFeed;
import io.wattpath.cli.feed.Notices;
import io.wattpath.cli.feed.TimeWords;
import io.wattpath.cli.feed.TraceRecorder;
import io.wattpath.cli.io.OutputFile;
import io.wattpath.cli.io.Progress;
import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.remote.Credentials;
import io.wattpath.cli.remote.Endpoint;
import io.wattpath.cli.remote.GatewayClient;
import io.wattpath.formats.NetworkReader;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wattpath feed}. */
@Command(
        description = {
            "Keep a network's traffic current from Prometheus, or write a past range as a trace.",
            "Data that is missing or in doubt never lowers a rate. With --once, the exit status is 1 if there were no fresh rates."
        },
        footer = {
            "  wattpath feed --prometheus http://localhost:9090 --query 'rate(tunnel_octets_total[5m]) * 8' \\",
            "      --from-label src --to-label dst --to http://localhost:8080/api/v1/networks/core --ahead",
            "  wattpath feed --prometheus http://localhost:9090 --query 'rate(tunnel_octets_total[15m]) * 8' \\",
            "      --from-label src --to-label dst --start 30d -o month.csv"
        })
final class FeedCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Notices notices;

    @Mixin
    private final PrometheusOptions prometheus = new PrometheusOptions();

    @Option(
            names = "--ca-file",
            paramLabel = "FILE",
            description = "PEM certificates to trust too, for Prometheus and for the gateway.")
    private @Nullable Path caFile;

    @Option(names = "--to", paramLabel = "URL", description = "The URL of the network to feed, on a gateway.")
    private @Nullable String to;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description =
                    "Holds the gateway's bearer token (default: the variable " + GatewayClient.TOKEN_VARIABLE + ").")
    private @Nullable Path tokenFile;

    @Option(
            names = {"--interval", "--step"},
            paramLabel = "TIME",
            description = "Between polls (default: 1m), or between the steps of a trace (default: 15m).")
    private @Nullable String interval;

    @Option(names = "--once", description = "Poll once, and end.")
    private boolean once;

    @Mixin
    private final AheadOptions ahead = new AheadOptions();

    @Option(
            names = "--collapse-after",
            paramLabel = "TIME",
            description = "Believe a sudden collapse of all traffic once it has lasted this long (default: 15m).")
    private String collapseAfter = "15m";

    @Option(names = "--port", paramLabel = "N", description = "Serve /q/health/ready and /q/metrics on this port.")
    private @Nullable Integer port;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Serve them on this address (default: 127.0.0.1).")
    private String host = "127.0.0.1";

    @Option(
            names = "--start",
            paramLabel = "TIME",
            description = "Send nothing, and write a trace from here: a time, a date, or a time ago such as 30d.")
    private @Nullable String start;

    @Option(names = "--end", paramLabel = "TIME", description = "Where the trace ends (default: now).")
    private @Nullable String end;

    @Option(
            names = "--network",
            paramLabel = "FILE",
            description = "The network whose nodes the trace is to name, in place of the one at --to.")
    private @Nullable Path network;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where the trace goes; - for standard output.")
    private @Nullable Path output;

    FeedCommand(Terminal terminal) {
        this.terminal = terminal;
        notices = new Notices(terminal);
    }

    @Override
    public Integer call() {
        Duration collapse = TimeWords.duration("--collapse-after", collapseAfter);
        Duration step = TimeWords.duration("--interval", interval != null ? interval : start == null ? "1m" : "15m");
        if (step.isZero() || step.compareTo(Duration.ofDays(1)) > 0) {
            throw new InvalidInputException("--interval", "must be from 1s to 1d, got " + interval);
        }
        return start == null
                ? follow(new LiveFeed.Settings(step, collapse, ahead.risk()))
                : record(start, step, collapse);
    }

    private int follow(LiveFeed.Settings settings) {
        refuse(end != null || network != null || output != null, "--end, --network and --output need --start");
        if (to == null) {
            throw new InvalidInputException("", "give --to with the network to feed, or --start to write a trace");
        }
        refuse(once && port != null, "--port cannot go with --once");
        GatewayClient gateway = gateway(to);
        LiveFeed feed = new LiveFeed(
                prometheus.query(caFile, notices, terminal), gateway, prometheus.mapping(terminal), settings, notices);
        if (once) {
            return FeedLoop.once(feed, terminal) ? ExitStatus.DONE : ExitStatus.FAILED;
        }
        try (FeedHealth health = new FeedHealth(gateway.networkId(), settings.interval())) {
            if (port != null) {
                refuse(port < 0 || port > 65_535, "--port must be from 0 to 65535, got " + port);
                int listening = health.listen(new InetSocketAddress(host, port));
                terminal.note("Metrics are at http://" + host + ":" + listening + "/q/metrics");
            }
            FeedLoop.forever(feed, settings.interval(), health, terminal);
        }
        return ExitStatus.DONE;
    }

    private int record(String from, Duration step, Duration collapse) {
        refuse(ahead.risk().isPresent(), "a trace holds the rates as measured; give --ahead to replay");
        refuse(port != null, "--port cannot go with --start");
        if (output == null) {
            throw new InvalidInputException("--start", "needs --output, with the file for the trace");
        }
        long nowSeconds = Instant.now().getEpochSecond();
        Instant now = Instant.ofEpochSecond(nowSeconds);
        Instant first = TimeWords.time("--start", from, now.minusSeconds(nowSeconds % step.toSeconds()));
        Instant last = end == null ? now : TimeWords.time("--end", end, now);
        refuse(first.isAfter(last), "--start, " + first + ", comes after the end, " + last);
        refuse(first.isBefore(Instant.EPOCH), "--start, " + first + ", is before 1970");
        OutputFile file = new OutputFile(output, prometheus.filesAnd(network, tokenFile, caFile), terminal);
        TraceRecorder recorder = new TraceRecorder(prometheus.mapping(terminal), namedNetwork(), collapse, notices);
        byte[] trace = recorder.record(
                prometheus.query(caFile, notices, terminal),
                first,
                last.isAfter(now) ? now : last,
                step,
                new Progress(terminal));
        file.deliver(trace, recorder.summary());
        return ExitStatus.DONE;
    }

    private @Nullable Scenario namedNetwork() {
        if (network != null) {
            return NetworkReader.read(Inputs.open(network), prometheus.importOptions())
                    .value();
        }
        return to == null ? null : gateway(to).scenario();
    }

    private GatewayClient gateway(String url) {
        Credentials token = Credentials.bearer(tokenFile, GatewayClient.TOKEN_VARIABLE);
        return new GatewayClient(new Endpoint("--to", url, token, caFile, terminal), null, terminal);
    }

    private static void refuse(boolean wrong, String cause) {
        if (wrong) {
            throw new InvalidInputException("", cause);
        }
    }
}
