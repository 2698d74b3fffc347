package io.wattpath.operations.replay;

import io.wattpath.operations.survive.CutSummary;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a cut would have cost during a replay. Under {@code reroute} every step is judged, and otherwise the busiest.
 *
 * @param unprotectedSteps those whose plan marks some traffic {@code unprotected}
 * @param losingSteps of the steps that were judged, those in which some cut loses traffic at once
 * @param worst the step that loses most, or else fills a bundle most; null if that is too slow to judge
 */
public record Exposure(
        int unprotectedSteps, int losingSteps, @Nullable Step worst) {
    static final Exposure NONE = new Exposure(0, 0, null);

    private static final Comparator<Step> BY_HARM = Comparator.comparingDouble(
                    (Step step) -> step.cuts().worstGbps())
            .thenComparingDouble(step -> step.cuts().fullest() == null
                    ? 0
                    : step.cuts().fullest().fullest().utilisation());

    /** The cuts during one step. */
    public record Step(Instant time, CutSummary cuts) {}

    /** With one more step, whose {@code cuts} are empty if it is not judged. */
    Exposure plus(Instant time, Plan plan, Optional<CutSummary> cuts) {
        Step step = cuts.map(each -> new Step(time, each)).orElse(null);
        return new Exposure(
                unprotectedSteps + (plan.unprotectedGbps() > 0 ? 1 : 0),
                losingSteps + (step != null && step.cuts().losing() > 0 ? 1 : 0),
                step != null && (worst == null || BY_HARM.compare(step, worst) > 0) ? step : worst);
    }

    /** Which of the steps with these totals of traffic to judge. */
    static IntPredicate judged(Scenario start, List<Double> gbps) {
        int busiest = gbps.indexOf(Collections.max(gbps));
        return start.reroutes() || start.parameters().protection() == Protection.REROUTE
                ? step -> true
                : step -> step == busiest;
    }
}
