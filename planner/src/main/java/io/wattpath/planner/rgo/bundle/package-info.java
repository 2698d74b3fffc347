/**
 * Chooses the lightpaths between routers, under IGP routing or for traffic that must fit after any cut. Fresh plans,
 * re-plans and the audit all edit the same {@link io.wattpath.planner.rgo.bundle.Bundles} by the same moves. Internal.
 */
@NullMarked
package io.wattpath.planner.rgo.bundle;

import org.jspecify.annotations.NullMarked;
