package io.wattpath.formats.json;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.input.Decoder;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.plan.Plan;

/** The plan file. */
public final class PlanJson {
    private PlanJson() {}

    /** Reads a plan, ours or another tool's, or throws {@link InvalidInputException} with every fault and its line. */
    public static Plan read(NamedBytes file) {
        Findings findings = new Findings(file.name());
        Value root =
                JsonTree.parse(Decoder.text(file, FileLimits.PLAN_BYTES, findings), FileLimits.PLAN_VALUES, findings);
        FormatVersion.check(root);
        if (!root.has("lightpaths")) {
            throw findings.fatal(
                    0, root.has("nodes") ? "is a scenario, not a plan" : "is not a plan: it has no \"lightpaths\"");
        }
        return Binder.read(root, Plan.class);
    }

    /** UTF-8, with a line for each lightpath, flow and fibre. Numbers keep every digit. */
    public static byte[] write(Plan plan) {
        return JsonLayout.write(FileForm.of(plan));
    }
}
