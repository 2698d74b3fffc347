package io.wattpath.operations.replay;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.RateChange;
import java.time.Instant;
import java.util.List;

/** Traffic over time. A demand keeps its rate until a step changes it. */
public record Trace(List<Sample> steps) {
    /** The rates that change at one moment. */
    public record Sample(Instant time, List<RateChange> changes) {
        public Sample {
            changes = List.copyOf(changes);
        }
    }

    public Trace {
        steps = List.copyOf(steps);
        for (int i = 1; i < steps.size(); i++) {
            Instant time = steps.get(i).time();
            Instant earlier = steps.get(i - 1).time();
            if (!time.isAfter(earlier)) {
                throw new InvalidInputException("steps[" + i + "].time", time + " does not come after " + earlier);
            }
        }
    }
}
