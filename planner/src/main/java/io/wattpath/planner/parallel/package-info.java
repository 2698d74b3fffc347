/** Work on several threads with results that do not depend on their number. Internal. */
@NullMarked
package io.wattpath.planner.parallel;

import org.jspecify.annotations.NullMarked;
