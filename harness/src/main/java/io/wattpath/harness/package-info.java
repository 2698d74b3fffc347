/** Runs the packaged services and a real broker as processes on loopback, and breaks them on request. Start at {@link io.wattpath.harness.Pipeline}. */
@NullMarked
package io.wattpath.harness;

import org.jspecify.annotations.NullMarked;
