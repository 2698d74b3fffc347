package io.wattpath.planner.tpa.program;

import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.ModeOption;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What one {@link TpaProgram} may change, and what it is for.
 *
 * @param relaxed the channels whose modulation, code rate and sub-carriers are variables, with the modes to span
 * @param moveCenters whether centres are variables
 * @param margin whether SNR margin is rewarded, and centres are drawn back to where RGO put them
 * @param shortfallW the price of each neper by which a channel misses its threshold
 */
public record Goal(
        Map<Channel, List<ModeOption>> relaxed,
        boolean moveCenters,
        boolean margin,
        ToDoubleFunction<Channel> shortfallW) {
    Goal withFixedCenters() {
        return new Goal(relaxed, false, margin, shortfallW);
    }
}
