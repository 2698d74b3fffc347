package io.wattpath.cli;

import io.wattpath.operations.forecast.Lookahead;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Text;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Planning ahead, as {@code replay} and {@code feed} take it. */
final class AheadOptions {
    @Option(
            names = "--ahead",
            description = "Plan for a forecast with headroom, so that capacity is ready before the traffic.")
    private boolean ahead;

    @Option(
            names = "--risk-percent",
            paramLabel = "X",
            description = "With --ahead: the percentage of the traffic that may find no room (default: 0.01).")
    private @Nullable Double riskPercent;

    /** The share of the traffic that may find no room; empty if not planning ahead. */
    OptionalDouble risk() {
        if (riskPercent == null) {
            return ahead ? OptionalDouble.of(Lookahead.DEFAULT_RISK) : OptionalDouble.empty();
        }
        if (!ahead) {
            throw new InvalidInputException("--risk-percent", "needs --ahead");
        }
        if (!(riskPercent > 0 && riskPercent <= 10)) {
            throw new InvalidInputException(
                    "--risk-percent", "must be above 0 and at most 10, got " + Text.number(riskPercent));
        }
        return OptionalDouble.of(riskPercent / 100);
    }
}
