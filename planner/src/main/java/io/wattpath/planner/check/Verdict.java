package io.wattpath.planner.check;

import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Statistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the exact check found.
 *
 * @param faults one sentence for each broken rule, which starts with the lightpath, demand or node at fault
 * @param power worked out afresh, as is {@code statistics}; both are null if the plan names unknown things
 */
public record Verdict(
        List<String> faults,
        @Nullable Power power,
        @Nullable Statistics statistics) {
    public Verdict {
        faults = List.copyOf(faults);
    }

    public boolean valid() {
        return faults.isEmpty();
    }
}
