/** Runs a day of traffic through re-planning, and makes up such days. */
@NullMarked
package io.wattpath.operations.replay;

import org.jspecify.annotations.NullMarked;
