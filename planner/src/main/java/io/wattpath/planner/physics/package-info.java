/** Transponder modes, watts, spectrum and noise. Internal. */
@NullMarked
package io.wattpath.planner.physics;

import org.jspecify.annotations.NullMarked;
