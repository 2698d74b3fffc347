/** Turns what Prometheus has measured into a network's traffic, live or as a trace. */
@NullMarked
package io.wattpath.cli.feed;

import org.jspecify.annotations.NullMarked;
