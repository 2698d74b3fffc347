/** The planner's answers as lines for a person to read. Internal. */
@NullMarked
package io.wattpath.cli.text;

import org.jspecify.annotations.NullMarked;
