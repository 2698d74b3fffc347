package io.wattpath.formats.json;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.input.Decoder;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan with the scenario that it was made for, so that its file stands alone. Internal.
 *
 * @param scenario null where the file has none
 */
public record PlanFile(Plan plan, @Nullable Scenario scenario) {
    private static final String SCENARIO = "scenario";

    /** Also reads the gateway's snapshot, which has the two side by side. */
    public static PlanFile read(NamedBytes file) {
        Value root = parse(file);
        Plan plan = plan(root);
        // Another tool may put a mere name there.
        return new PlanFile(plan, root.get(SCENARIO).has("links") ? ScenarioTree.read(root.get(SCENARIO)) : null);
    }

    public byte[] write() {
        Map<Object, Object> fields = new LinkedHashMap<>(Json.fields(plan));
        if (scenario != null) {
            fields.put(FormatVersion.FIELD, FormatVersion.of(this));
            fields.put(SCENARIO, Json.fields(scenario));
        }
        return JsonLayout.write(fields);
    }

    static Value parse(NamedBytes file) {
        Findings findings = new Findings(file.name());
        Value root =
                JsonTree.parse(Decoder.text(file, FileLimits.PLAN_BYTES, findings), FileLimits.PLAN_VALUES, findings);
        FormatVersion.check(root);
        return root;
    }

    static Plan plan(Value root) {
        Value plan = root.has("lightpaths") ? root : root.get("plan");
        if (!plan.has("lightpaths")) {
            throw root.findings()
                    .fatal(
                            0,
                            root.has("nodes")
                                    ? "is a scenario, not a plan"
                                    : "is not a plan: it has no \"lightpaths\"");
        }
        FormatVersion.check(plan);
        return PlanTree.read(plan);
    }
}
