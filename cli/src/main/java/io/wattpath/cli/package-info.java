/** The commands of {@code wattpath}. They read options and files, call the planner, and print. Not a library. */
@NullMarked
package io.wattpath.cli;

import org.jspecify.annotations.NullMarked;
