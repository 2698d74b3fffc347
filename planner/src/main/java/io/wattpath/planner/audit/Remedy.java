package io.wattpath.planner.audit;

import io.wattpath.planner.plan.Change;
import java.util.List;

/**
 * An action as the planner holds it.
 *
 * @param darkened fibres whose amplifiers it switches off
 * @param restoredGbps traffic that it carries and that was blocked
 */
record Remedy(List<Edit> edits, List<Detour> detours, List<Integer> darkened, double savedW, double restoredGbps) {
    int touched() {
        return edits.size() + darkened.size();
    }

    boolean mendsLightpath() {
        return edits.stream().anyMatch(edit -> edit.lightpath().faulty);
    }

    boolean mends() {
        return restoredGbps > 0 || mendsLightpath();
    }

    boolean interrupts() {
        return edits.stream().anyMatch(Remedy::interrupts);
    }

    /** Even a lightpath that is idle now may have been given traffic by another action. */
    static boolean interrupts(Edit edit) {
        return edit.action() == Change.Action.RETUNE;
    }
}
