/** The convex program of transponder parameter assignment: its variables and terms. Internal. */
@NullMarked
package io.wattpath.planner.tpa.program;

import org.jspecify.annotations.NullMarked;
