package io.wattpath.formats.json;

import io.wattpath.formats.NamedBytes;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.plan.Plan;

/** The plan file. */
public final class PlanJson {
    private PlanJson() {}

    /** Reads a plan, ours or another tool's, or throws {@link InvalidInputException} with its faults and their lines. */
    public static Plan read(NamedBytes file) {
        return PlanFile.plan(PlanFile.parse(file));
    }

    /** UTF-8, with a line for each lightpath, flow and fibre. Numbers keep every digit. */
    public static byte[] write(Plan plan) {
        return JsonLayout.write(Json.fields(plan));
    }
}
