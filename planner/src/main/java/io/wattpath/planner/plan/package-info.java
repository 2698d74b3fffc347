/** What the planner answers: lightpaths, flows, blocked traffic and their figures. */
@NullMarked
package io.wattpath.planner.plan;

import org.jspecify.annotations.NullMarked;
