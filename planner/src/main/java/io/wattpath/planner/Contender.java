package io.wattpath.planner;

import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Saving;
import java.util.function.Supplier;

/**
 * A plan on its way to the door, not yet appraised or checked.
 *
 * @param lastLightpath the highest number given to a lightpath so far
 * @param saving worked out only for the plan that leaves
 */
record Contender(Plan plan, long lastLightpath, Supplier<Saving> saving) {}
