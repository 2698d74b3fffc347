/** Benchmarks of the packaged services on the embedded broker, all on this machine. See docs/sizing.md. */
@NullMarked
package io.wattpath.benchmarks.pipeline;

import org.jspecify.annotations.NullMarked;
