package io.wattpath.planner.tpa;

import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.OrderedLightpaths;

/** If every channel meets its threshold in its cheapest mode, the modes are optimal and need no search. */
final class CheapestModes {
    private CheapestModes() {}

    /** Whether the modes are the cheapest, and some launch powers suit them at the present centres. If so, they are set. */
    static boolean tryToLight(ProgramRunner runner) {
        if (!chosen(runner.ordered)) {
            return false;
        }
        if (runner.valid()) {
            return true;
        }
        PowerControl powers = new PowerControl(runner).lowered();
        if (powers.meetAll()) {
            powers.apply();
            runner.refresh();
        }
        return runner.valid();
    }

    /** Whether every lit channel that may change its mode has its cheapest. */
    static boolean chosen(OrderedLightpaths ordered) {
        for (Channel channel : ordered.lit()) {
            if (channel.movable()
                    && channel.option().watts() > channel.options.get(0).watts()) {
                return false;
            }
        }
        return true;
    }
}
