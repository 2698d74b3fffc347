/** RGO's quick estimate of what the convex stage will choose: how many transponders a load takes, in which mode. Internal. */
@NullMarked
package io.wattpath.planner.rgo.estimate;

import org.jspecify.annotations.NullMarked;
