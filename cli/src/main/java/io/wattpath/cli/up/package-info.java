/** Runs the broker and the services as child processes, for {@code wattpath up}. Internal. */
@NullMarked
package io.wattpath.cli.up;

import org.jspecify.annotations.NullMarked;
