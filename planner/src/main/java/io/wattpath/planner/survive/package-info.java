/** What a plan loses when a link is cut. */
@NullMarked
package io.wattpath.planner.survive;

import org.jspecify.annotations.NullMarked;
