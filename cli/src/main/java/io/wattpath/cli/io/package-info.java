/** The command line's terminal and files. Internal. */
@NullMarked
package io.wattpath.cli.io;

import org.jspecify.annotations.NullMarked;
