/** The networks as Kafka has them: a follower of the topics, and the way in for changes. */
@NullMarked
package io.wattpath.gateway.store;

import org.jspecify.annotations.NullMarked;
