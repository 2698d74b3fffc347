package io.wattpath.cli;

import io.wattpath.cli.io.Progress;
import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.ReplayText;
import io.wattpath.formats.TrafficReader;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.replay.Replay;
import io.wattpath.planner.replay.Trace;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wattpath replay}. */
@Command(
        description = {
            "Follow a trace of traffic by re-planning, here or on a gateway.",
            "Reports the churn of each step, and the energy against one fixed plan for the peak and against planning each step afresh. The exit status is 3 if a step blocks traffic or fails the exact check."
        },
        footer = {
            "  wattpath replay cost239-60 --trace cost239-day -o steps.csv",
            "  wattpath replay cost239-60 --trace cost239-day --no-afresh --to http://localhost:8080"
        })
final class ReplayCommand implements Callable<Integer> {
    private static final String TOKEN_VARIABLE = "WATTPATH_TOKEN";

    private final Terminal terminal;

    @Option(
            names = "--trace",
            required = true,
            paramLabel = "FILE",
            description = "A table of time, from, to and gbps. A rate holds until a later row changes it. Required.")
    private Path trace = Path.of("");

    @Option(
            names = "--to",
            paramLabel = "URL",
            description = "A gateway, where the network \"replay\" is made or replaced; or one network's URL there.")
    private @Nullable String to;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "Holds the gateway's bearer token (default: the variable " + TOKEN_VARIABLE + ").")
    private @Nullable Path tokenFile;

    @Option(names = "--no-afresh", description = "Leave out planning each step afresh, which takes most of the time.")
    private boolean noAfresh;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the steps as CSV; - for standard output.")
    private @Nullable Path output;

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Mixin
    private final NetworkInput network = new NetworkInput();

    ReplayCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        PlanOptions options = search.options(network.seed());
        Replay.Follower follower = follower(options);
        Result result = new Result(output, network.filesAnd(trace, tokenFile), terminal);
        Scenario scenario = network.read(terminal);
        Trace steps =
                Inputs.accept(TrafficReader.trace(Inputs.open(trace), scenario, network.importOptions()), terminal);

        Replay.Result replay = Replay.run(
                scenario, steps, follower, options, noAfresh ? null : options.effort(), new Progress(terminal));

        String afresh = options.strategy() == Strategy.ENERGY
                ? Words.of(options.effort()) + " effort"
                : Words.of(options.strategy());
        result.deliver(
                ReplayText.lines(replay, afresh), () -> ReplayText.csv(replay).getBytes(StandardCharsets.UTF_8));
        boolean flawless = replay.steps().stream()
                .allMatch(step -> step.blockedGbps() == 0 && step.faults().isEmpty());
        return flawless ? ExitStatus.DONE : ExitStatus.FOUND_WANTING;
    }

    private Replay.Follower follower(PlanOptions options) {
        if (to == null) {
            if (tokenFile != null) {
                throw new InvalidInputException("--token-file", "needs --to");
            }
            return Replay.local(options);
        }
        String token = tokenFile == null
                ? System.getenv(TOKEN_VARIABLE)
                : Inputs.open(tokenFile).text();
        return new GatewayFollower(new GatewayClient(to, token == null ? "" : token.strip(), terminal), options);
    }
}
