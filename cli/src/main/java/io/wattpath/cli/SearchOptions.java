package io.wattpath.cli;

import io.wattpath.planner.Effort;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Strategy;
import picocli.CommandLine.Option;

/** How to plan, as every command that plans takes it. */
final class SearchOptions {
    @Option(
            names = "--strategy",
            paramLabel = "NAME",
            description =
                    "energy (default) searches for the fewest watts; paper is the published algorithm; shortest is the baseline, which under IGP routing is a bundle on every link.")
    private Strategy strategy = PlanOptions.defaults().strategy();

    @Option(
            names = "--effort",
            paramLabel = "LEVEL",
            description = "How long energy searches: fast, normal (default) or thorough.")
    private Effort effort = PlanOptions.defaults().effort();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use (default: one for each core). Results do not depend on it.")
    private int threads = PlanOptions.defaults().threads();

    PlanOptions options(long seed) {
        return PlanOptions.defaults()
                .withStrategy(strategy)
                .withEffort(effort)
                .withSeed(seed)
                .withThreads(threads);
    }
}
