/** A single-node Apache Kafka (KRaft) that runs as its own process, on loopback. */
@NullMarked
package io.wattpath.broker;

import org.jspecify.annotations.NullMarked;
