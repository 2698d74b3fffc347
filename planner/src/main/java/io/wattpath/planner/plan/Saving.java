package io.wattpath.planner.plan;

/**
 * A plan against shortest-path routing of the same traffic under the same rules.
 *
 * @param shortest what that baseline draws
 * @param saved the baseline less this plan, by part; a part may be negative
 * @param shortestBlockedGbps what the baseline cannot carry; watts compare fairly only at equal traffic
 * @param estimated the baseline's transponders are priced with no neighbours, which can only understate its watts
 */
public record Saving(Power shortest, Power saved, double percent, double shortestBlockedGbps, boolean estimated) {}
