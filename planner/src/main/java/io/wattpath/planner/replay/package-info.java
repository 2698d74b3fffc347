/** Runs a day of traffic through re-planning, and makes up such days. */
@NullMarked
package io.wattpath.planner.replay;

import org.jspecify.annotations.NullMarked;
