/** Calls servers over HTTP: the gateway, and what it has in common with Prometheus. */
@NullMarked
package io.wattpath.cli.remote;

import org.jspecify.annotations.NullMarked;
