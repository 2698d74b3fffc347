/** The lightpaths of a job while they are being solved: their settings, their room and their noise. Internal. */
@NullMarked
package io.wattpath.planner.tpa.state;

import org.jspecify.annotations.NullMarked;
