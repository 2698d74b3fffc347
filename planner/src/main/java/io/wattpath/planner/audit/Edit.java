package io.wattpath.planner.audit;

import io.wattpath.planner.audit.AuditedLightpath.LitSetting;
import io.wattpath.planner.plan.Change;
import org.jspecify.annotations.Nullable;

/**
 * A lightpath that is set up, set otherwise, or switched off.
 *
 * @param after null if it is switched off
 */
record Edit(AuditedLightpath lightpath, @Nullable LitSetting after) {
    @Nullable
    LitSetting before() {
        return lightpath.setting;
    }

    Change.Action action() {
        LitSetting before = before();
        if (before == null || after == null) {
            return before == null ? Change.Action.SET_UP : Change.Action.TEAR_DOWN;
        } else if (before.retunes(after)) {
            return Change.Action.RETUNE;
        }
        return before.signal().equals(after.signal()) ? Change.Action.TRIM_POWER : Change.Action.RESIZE;
    }
}
