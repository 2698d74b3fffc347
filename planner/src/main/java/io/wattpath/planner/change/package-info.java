/** Finds how one plan differs from another, and a safe order in which to get there. */
@NullMarked
package io.wattpath.planner.change;

import org.jspecify.annotations.NullMarked;
