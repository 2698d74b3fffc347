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
 * @param shortfallW the price of each neper by which a channel misses its threshold
 */
public record Goal(
        Map<Channel, List<ModeOption>> relaxed, Centers centers, Aim aim, ToDoubleFunction<Channel> shortfallW) {
    /** Whether centres are variables. */
    public enum Centers {
        FREE,
        FIXED
    }

    /** What is rewarded besides meeting the thresholds. With margin, centres are drawn back to where RGO put them. */
    public enum Aim {
        WATTS,
        SUM_OF_MARGINS,
        WORST_MARGIN_FIRST
    }

    /** Powers and centres that meet the thresholds of the modes as they are. */
    public static Goal meetThresholds(ToDoubleFunction<Channel> shortfallW) {
        return new Goal(Map.of(), Centers.FREE, Aim.WATTS, shortfallW);
    }

    boolean moveCenters() {
        return centers == Centers.FREE;
    }

    boolean margin() {
        return aim != Aim.WATTS;
    }

    Goal withFixedCenters() {
        return new Goal(relaxed, Centers.FIXED, aim, shortfallW);
    }
}
