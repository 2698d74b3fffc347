package io.wattpath.formats.lit;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;

/**
 * What is lit.
 *
 * @param scenario the network, with the lightpaths that the list pins and any traffic that came from its loads
 * @param plan the lightpaths, and flows only if the file has them; its watts and SNRs are not worked out
 */
public record LitImport(Scenario scenario, Plan plan) {}
