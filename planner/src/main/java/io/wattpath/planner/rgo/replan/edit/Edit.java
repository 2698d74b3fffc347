package io.wattpath.planner.rgo.replan.edit;

import io.wattpath.planner.plan.Change;
import io.wattpath.planner.rgo.replan.edit.EditableLightpath.LitSetting;
import org.jspecify.annotations.Nullable;

/**
 * A lightpath that is set up, set otherwise, or switched off.
 *
 * @param after null if it is switched off
 */
public record Edit(EditableLightpath lightpath, @Nullable LitSetting after) {
    public @Nullable LitSetting before() {
        return lightpath.setting;
    }

    public Change.Action action() {
        LitSetting before = before();
        if (before == null || after == null) {
            return before == null ? Change.Action.SET_UP : Change.Action.TEAR_DOWN;
        } else if (before.retunes(after)) {
            return Change.Action.RETUNE;
        }
        return before.signal().equals(after.signal()) ? Change.Action.TRIM_POWER : Change.Action.RESIZE;
    }

    /** The line rate that it adds. */
    double moreGbps() {
        LitSetting before = before();
        return (after == null ? 0 : after.signal().lineGbps())
                - (before == null ? 0 : before.signal().lineGbps());
    }
}
