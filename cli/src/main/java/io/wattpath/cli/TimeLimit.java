package io.wattpath.cli;

import io.wattpath.planner.network.InvalidInputException;
import java.time.Duration;
import picocli.CommandLine.Option;

/** How long an exact solver may search. */
final class TimeLimit {
    private static final double LONGEST_SECONDS = 1e6;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each exact solve (default: ${DEFAULT-VALUE}).")
    private double seconds;

    TimeLimit(double defaultSeconds) {
        seconds = defaultSeconds;
    }

    Duration duration() {
        if (!(seconds > 0 && seconds <= LONGEST_SECONDS)) {
            throw new InvalidInputException(
                    "--time-limit", "must be above 0 and at most a million seconds, got " + seconds);
        }
        return Duration.ofMillis((long) Math.ceil(seconds * 1e3));
    }
}
