/** Transponder parameter assignment: the mode, width, power and frequency of ordered lightpaths. Internal. */
@NullMarked
package io.wattpath.planner.tpa;

import org.jspecify.annotations.NullMarked;
