/** The TPA worker: lightpath jobs in, transponder settings out. It keeps no state, so any number may run. */
@NullMarked
package io.wattpath.tpa;

import org.jspecify.annotations.NullMarked;
