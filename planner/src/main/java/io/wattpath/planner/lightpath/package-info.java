/** A plan's lightpaths resolved against their network, and their index by fibre. Internal. */
@NullMarked
package io.wattpath.planner.lightpath;

import org.jspecify.annotations.NullMarked;
