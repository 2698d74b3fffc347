/** The planner's entry points. Plain Java: no framework and no input or output. */
@NullMarked
package io.wattpath.planner;

import org.jspecify.annotations.NullMarked;
